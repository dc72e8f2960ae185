using static OntologyHub.Shacl.Tests.ShaclStore;

namespace OntologyHub.Shacl.Tests;

public sealed class RecursionTests
{
    private const string NamedFriends = """
        :S sh:targetSubjectsOf :knows ;
            sh:property [ sh:path :name ; sh:minCount 1 ], [ sh:path :knows ; sh:node :S ] .
        """;

    [Fact]
    public void A_cycle_of_good_nodes_conforms() =>
        Assert.True(Validate(NamedFriends, ":a :name 1 ; :knows :b . :b :name 2 ; :knows :a, :b .").Conforms);

    [Fact]
    public void One_bad_node_fails_all_that_reach_it() => Assert.Equal(
        ["a Node b", "b Node a", "b Node c"],
        Brief(Validate(NamedFriends, ":a :name 1 ; :knows :b . :b :name 2 ; :knows :a, :c . :d :name 3 ; :knows :d .")));

    [Fact]
    public void A_chain_deeper_than_any_stack_is_judged_to_its_end()
    {
        var chain = string.Concat(Enumerable.Range(0, 50_000).Select(i => $":n{i} :name 1 ; :knows :n{i + 1} .\n"));

        Assert.Equal(50_000, Validate(NamedFriends, chain, new() { MostResults = 0 }).Violations);
    }

    [Fact]
    public void Nodes_that_all_know_each_other_do_not_take_a_walk_for_every_order_of_them()
    {
        var everyone = string.Join(", ", Enumerable.Range(0, 60).Select(i => $":n{i}"));

        var data = string.Concat(everyone.Split(", ").Select(node => $"{node} :name 1 ; :knows {everyone} .\n"));

        Assert.True(Validate(NamedFriends, data).Conforms);
    }

    [Fact]
    public void Recursion_through_negation_is_exact_where_the_data_has_no_cycle() => Assert.Equal(
        ["a Not b", "c Not d"],
        Brief(Validate(
            ":S sh:targetSubjectsOf :next ; sh:property [ sh:path :next ; sh:not :S ] .",
            ":a :next :b . :b :next :c . :c :next :d .")));

    [Fact]
    public void Nodes_that_deny_each_other_are_judged_alike() => Assert.Equal(
        ["a Node a", "b Node b"],
        Brief(Validate(
            ":Top sh:targetNode :a, :b ; sh:node :S . :S sh:property [ sh:path :next ; sh:not :S ] .",
            ":a :next :b . :b :next :a .")));

    [Fact]
    public void A_property_shape_that_holds_itself_reports_each_node_once() => Assert.Equal(
        ["b MaxCount"],
        Brief(Validate(
            ":S sh:targetNode :a ; sh:path :next ; sh:maxCount 1 ; sh:property :S .", ":a :next :b . :b :next :a, :b .")));

    [Fact]
    public void Cycles_of_classes_and_of_paths_end() => Assert.Equal(
        ["a Class b"],
        Brief(Validate(
            ":S sh:targetClass :A ; sh:path [ sh:oneOrMorePath :next ] ; sh:class :A .",
            ":A rdfs:subClassOf :B . :B rdfs:subClassOf :A . :a a :B ; :next :b . :b :next :a .")));
}
