using Lucene.Net.Search;
using OntologyHub.Text.Index;

namespace OntologyHub.Text.Queries;

/// <summary>Short ways to put Lucene's queries together.</summary>
internal static class Clauses
{
    public static Query Nothing => new BooleanQuery();

    public static Query Term(string field, string text) => new TermQuery(new Lucene.Net.Index.Term(field, text));

    public static Query Prefix(string field, string start) => new PrefixQuery(new Lucene.Net.Index.Term(field, start))
    {
        MultiTermRewriteMethod = MultiTermQuery.CONSTANT_SCORE_FILTER_REWRITE,
    };

    public static Query All(params IEnumerable<Query> parts) => Combine([.. parts], Occur.MUST);

    /// <summary>Any of the parts, with the sum of their scores.</summary>
    public static Query Any(params IEnumerable<Query> parts) => Combine([.. parts], Occur.SHOULD);

    /// <summary>The first part, with the score of the second added where that matches too.</summary>
    public static Query Favouring(this Query needed, Query welcome) =>
        new BooleanQuery(disableCoord: true) { { needed, Occur.MUST }, { welcome, Occur.SHOULD } };

    public static Query Without(this Query needed, Query unwanted) =>
        new BooleanQuery(disableCoord: true) { { needed, Occur.MUST }, { unwanted, Occur.MUST_NOT } };

    /// <summary>Any of the parts, with the best of their scores.</summary>
    public static Query Best(params IEnumerable<Query> parts) => parts.ToList() switch
    {
        [] => Nothing,
        [var only] => only,
        var several => new DisjunctionMaxQuery(several, tieBreakerMultiplier: 0),
    };

    /// <summary>Narrows a query to the documents with one of some tags, and adds nothing to its score.</summary>
    public static Query Tagged(IEnumerable<string> tags) => Any(tags.Select(tag => Term(Fields.Tag, tag))).Weighing(0);

    public static Query Weighing(this Query query, float weight)
    {
        query.Boost *= weight;
        return query;
    }

    private static Query Combine(List<Query> parts, Occur occur)
    {
        if (parts.Count > BooleanQuery.MaxClauseCount)
        {
            return Combine([.. parts.Chunk(BooleanQuery.MaxClauseCount).Select(some => Combine([.. some], occur))], occur);
        }

        var all = new BooleanQuery(disableCoord: true);
        parts.ForEach(part => all.Add(part, occur));
        return parts is [var only] ? only : all;
    }
}
