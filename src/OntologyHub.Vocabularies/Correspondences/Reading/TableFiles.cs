using System.Globalization;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Formats;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>Tells a file's format by its content, and reads its lines into a draft.</summary>
internal sealed class TableFiles(TableDraft draft, SideReader source, SideReader target)
{
    public void Read(SourceFile file)
    {
        file.StatedEncoding = draft.Options.Encoding;
        if (Workbook.IsOne(file))
        {
            ReadGrids(file, Grids.OfWorkbook(file, draft.Options.Sheet), "row");
        }
        else if (SkosFormat.Fits(file))
        {
            ReadRdf(file);
        }
        else if (JsonFile.IsOne(file))
        {
            var values = JsonFile.Read(file, (place, cause) => draft.Unreadable(place, $"{cause} It is left out."));
            if (JskosReader.Mappings(values) is var mappings && mappings.Exists(JskosReader.IsMapping))
            {
                JskosReader.Read(file, mappings, draft);
                return;
            }

            ReadGrids(file, [Grids.OfJson(file, values)], "record");
        }
        else if (file.Head.StartsWith('<') && Grids.IsHtml(file))
        {
            ReadGrids(file, [Grids.OfHtml(file)], "row");
        }
        else if (file.Head is ['<', not ('i' or 'b'), ..] or ['<', _, not '>', ..])
        {
            ReadGrids(file, [Grids.OfXml(file)], "line");
        }
        else if (SssomReader.Fits(file))
        {
            new SssomReader(file, draft).Read();
        }
        else
        {
            ReadGrids(file, [Grids.OfText(file, draft.Options.Separator)], "row");
        }
    }

    private static Rubric Unplaced(Term end) => new(end, RubricKind.Missing);

    private static Dictionary<TableField, string> FieldsOf(Correspondence row) => new (TableField Field, string? Text)[]
    {
        (TableField.Weight, row.Weight?.ToString(CultureInfo.InvariantCulture)),
        (TableField.Confidence, row.Confidence?.ToString(CultureInfo.InvariantCulture)),
        (TableField.Note, row.Note),
        (TableField.Method, row.Origin.Method),
        (TableField.Author, row.Origin.Author),
        (TableField.Date, row.Origin.Date),
        (TableField.Version, row.Origin.Version),
    }.Where(each => each.Text is not null).ToDictionary(each => each.Field, each => each.Text!);

    private void ReadGrids(SourceFile file, List<Grid> grids, string unit)
    {
        grids = draft.Options.Columns is null ? grids.ConvertAll(Grids.WithTypeColumn) : grids;
        var tables = grids.ConvertAll(grid => (Grid: grid, Columns: new TableColumns(grid, draft, source, target)));
        if (!tables.Exists(table => table.Columns.IsRecognised))
        {
            throw file.Error(
                "No two columns of codes are found. A table needs one for sources and one for targets, with a tab, a semicolon "
                + "or a comma between them. --columns can name them, as in from,type,to.");
        }

        foreach (var (grid, columns) in tables)
        {
            if (columns.IsRecognised)
            {
                new GridReader(grid, columns, draft).Read(unit);
            }
            else
            {
                draft.Faults.Add(
                    new Fault(FaultKinds.Unreadable, $"{grid.Name}: It has no two columns of codes, and is left out."));
            }
        }
    }

    private void ReadRdf(SourceFile file)
    {
        using var content = new MemoryStream(file.Bytes);
        var triples = new TripleList();
        RdfReader.Read(content, triples, new RdfReadOptions
        {
            Name = file.Name,
            Syntax = RdfSyntax.FromExtension(file.Extension),
            BaseIri = draft.Pair.BaseIri,
        });
        var (said, before) = (new SchemeContent(triples.Triples), draft.Lines.Count);
        Side SideOf(Term end) => new Concept(end, said) is var concept && end is Iri iri
            ? new Side(concept.Notation ?? "", concept.Name([])?.Lexical ?? "", iri.Value)
            : new Side($"{end}");
        var rows = said.Triples.Where(triple => triple.Predicate == RdfNs.Type && triple.Object is Iri type
                && type.Value.EndsWith("/ontology/Correspondence", StringComparison.Ordinal))
            .Select(typing => new RowTerms(((Iri)typing.Object).Value[..^"ontology/Correspondence".Length])
                .Read(new Concept(typing.Subject, said), Unplaced, Unplaced))
            .OfType<Correspondence>().ToList();
        var plain = triples.Triples.Where(triple => Fits.OfProperty(triple.Predicate) is not null).Select(triple =>
            new Correspondence(Unplaced(triple.Subject), Fits.OfProperty(triple.Predicate)!.Value, Unplaced(triple.Object)));
        foreach (var (at, row) in rows.Concat(plain).DistinctBy(row => (row.Ends, row.Type)).Index())
        {
            var (left, right) = (SideOf(row.Source.Iri), SideOf(row.Target.Iri));
            var mark = row.WithSubrubrics ? TableWording.Russian.Subrubrics(row.SubrubricRange) : "";
            var place = new Place(file.Name, "mapping", at + 1);
            draft.Lines.Add(new TableLine(place, left with { Name = $"{left.Name} {mark}".Trim() }, row.Type.Name(), right)
            {
                IsTurned = !source.Holds(left) && target.Holds(left),
                Fields = FieldsOf(row),
            });
        }

        draft.Understood.Add(
            $"{file.Name}: Only its {Tidy.Count(draft.Lines.Count - before, "correspondence")} are read, and no other triples. "
            + "Without --from and --to, all the RDF is imported as it is.");
    }
}
