using System.Text.Json;
using System.Xml.Linq;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing.Formats;

/// <summary>An EPrints subject tree: in XML, in JSON, or as the lines <c>id:name:parents:depositable</c>.</summary>
internal static class EPrintsFormat
{
    private const string Root = "ROOT";

    public static bool Fits(SourceFile file) => XmlFile.Mentions(file, "subjectid")
        || (JsonFile.IsOne(file) && file.Head.Contains("\"subjectid\"", StringComparison.Ordinal))
        || file.Head.Split('\n').Any(line => line.TrimEnd().Split(':') is [_, _, Root, "0" or "1"]);

    public static void Read(SourceFile file, Draft draft)
    {
        var read = file.Head.StartsWith('<') ? FromXml(file)
            : JsonFile.IsOne(file) ? FromJson(file, draft)
            : FromLines(file, draft);
        var subjects = read.ToList();
        var language = subjects.Exists(subject => subject.Names.Exists(name => name.Language is null))
            ? Languages.Of(file, subjects.Select(subject => subject.Name), draft)
            : null;
        var roots = subjects.FindAll(subject => subject.Parents is [Root]) is [var only] && subjects.Count > 1
            ? new[] { only }
            : [];
        foreach (var root in roots)
        {
            subjects.Remove(root);
            root.Names.ForEach(name => draft.Title(name.Text, name.Language ?? language));
            draft.Understood.Add($"{root.Place}: The root, {Tidy.Quote(root.Name)}, is the scheme itself.");
        }

        // An id is often the code, padded or without its dots. The name then begins with the code as it is really written.
        var uncoded = subjects.FindAll(subject => Codes.Split(subject.Name, draft.Rule).Code is null);
        var areNamesCoded = 2 * uncoded.Count < subjects.Count;
        foreach (var subject in subjects)
        {
            if (100 * uncoded.Count < subjects.Count && uncoded.Contains(subject) && !Codes.LooksLikeOne(subject.Id))
            {
                draft.LeaveOut(
                    subject.Place, $"{Tidy.Quote(subject.Name)} has no code, unlike the other subjects, so it is no rubric.");
                continue;
            }

            var code = areNamesCoded ? Codes.Split(subject.Name, draft.Rule).Code : null;
            var entry = new Entry(subject.Place) { Key = subject.Id, Code = code ?? subject.Id, IsPlaced = true };
            subject.Names.ForEach(name => entry.Say(Skos.PrefLabel, name.Text, name.Language ?? language));
            subject.Parents.Except([Root, .. roots.Select(root => root.Id)]).ToList()
                .ForEach(parent => entry.Refer(Skos.Broader, parent));
            draft.Entries.Add(entry);
        }
    }

    private static IEnumerable<Subject> FromXml(SourceFile file)
    {
        static IEnumerable<XElement> Items(XElement subject, string field) =>
            subject.Children(field).SelectMany(value => value.HasElements ? value.Elements() : [value]);

        return from subject in XmlFile.Read(file).SelectMany(root => root.DescendantsAndSelf())
               let id = subject.Child("subjectid")
               where id is not null
               select new Subject(
                   subject.PlaceIn(file),
                   id,
                   [.. Items(subject, "name")
                       .Select(item => (item.Child("name") ?? item.Value, Languages.Tag(item.Child("lang"))))],
                   [.. Items(subject, "parents").Select(item => item.Value.Trim())]);
    }

    private static IEnumerable<Subject> FromJson(SourceFile file, Draft draft)
    {
        static IEnumerable<JsonElement> Items(JsonElement field) =>
            field.Member("item") is { ValueKind: not JsonValueKind.Undefined } items ? items.Items() : field.Items();
        static IEnumerable<JsonElement> Found(JsonElement value) => value.Items().SelectMany(item =>
            item.Member("subjectid").Text() is null ? item.Members().SelectMany(member => Found(member.Value)) : [item]);

        return JsonFile.Read(file, draft.LeaveOut).SelectMany(Found).Select((subject, index) => new Subject(
            new Place(file.Name, "item", index + 1),
            subject.Member("subjectid").Text()!,
            [.. Items(subject.Member("name"))
                .Select(item => (item.Text() ?? item.Member("name").Text() ?? "", Languages.Tag(item.Member("lang").Text())))],
            [.. Items(subject.Member("parents")).Select(item => item.Text() ?? "")]));
    }

    private static IEnumerable<Subject> FromLines(SourceFile file, Draft draft)
    {
        foreach (var (index, line) in file.Text.ReplaceLineEndings("\n").Split('\n').Index()
            .Where(line => line.Item.Trim() is [not '#', ..]))
        {
            var place = new Place(file.Name, "line", index + 1);
            if (line.Trim().Split(':') is [var id, .. [_, ..] name, var parents, _])
            {
                yield return new Subject(place, id, [(string.Join(':', name), null)], [.. parents.Split(',')]);
            }
            else
            {
                draft.LeaveOut(place, $"{Tidy.Quote(line)} is not id:name:parents:depositable.");
            }
        }
    }

    private sealed record Subject(Place Place, string Id, List<(string Text, string? Language)> Names, List<string> Parents)
    {
        public string Name => Tidy.Text(Names.FirstOrDefault().Text);
    }
}
