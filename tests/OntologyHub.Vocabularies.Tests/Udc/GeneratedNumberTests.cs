using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Tests.Udc;

public sealed class GeneratedNumberTests
{
    [Fact]
    public void Printing_then_parsing_a_number_gives_it_back()
    {
        foreach (var seed in Dice.Seeds(5000))
        {
            var made = new Generator(new Dice(seed)).Join(UdcSign.Semicolon, depth: 2);

            var read = UdcNumber.Parse($"{made}");

            Assert.True(read.IsValid, $"Seed {seed}: {made}: {read.Error}");
            Assert.Equal((seed, $"{made}", Shape(made)), (seed, $"{read}", Shape(read.Root)));
        }
    }

    [Fact]
    public void A_class_or_an_auxiliary_of_a_number_finds_it()
    {
        foreach (var seed in Dice.Seeds(1000))
        {
            var number = UdcNumber.Require($"{new Generator(new Dice(seed)).Join(UdcSign.Semicolon, depth: 1)}");

            foreach (var part in number.Parts.Where(part => part.Kind is not (UdcKind.Name or UdcKind.Other)))
            {
                Assert.True(UdcQuery.Parse(part.Notation).Finds(number), $"Seed {seed}: {part.Notation} in {number}");
            }
        }
    }

    [Fact]
    public void Any_text_is_read_and_its_standard_form_is_stable()
    {
        foreach (var seed in Dice.Seeds(20_000))
        {
            var dice = new Dice(seed);
            var signs = ".+/:;,[]()=\"'-* ".Select(sign => $"{sign}");
            string[] pieces = ["0", "1", "62", "621", ".0", "Ая", "…", "\uD83D", .. signs];
            var text = dice.Pick("", "54", "54") + dice.Several(0, 7, () => dice.Pick(pieces), separator: "");

            var number = UdcNumber.Parse(text);

            if (number.Error is { } error)
            {
                Assert.InRange(error.Position, 1, text.Length + 1);
                continue;
            }

            var again = UdcNumber.Parse($"{number}");
            Assert.Equal((text, null, Shape(number.Root)), (text, again.Error, Shape(again.Root)));
        }
    }

    private static string Shape(UdcNode node) => node switch
    {
        UdcJoin join => $"{join.Sign}<{string.Join(", ", join.Members.Select(Shape))}>",
        UdcGroup group => $"Group<{Shape(group.Before)}, {Shape(group.Inner)}, {Shape(group.After)}>",
        _ => string.Join(' ', node.AllParts.Select(part => $"{part.Kind}:{part.Notation}")),
    };

    /// <summary>Makes trees without the parser, so that the two can disagree.</summary>
    private sealed class Generator(Dice dice)
    {
        public UdcNode Join(UdcSign sign, int depth)
        {
            UdcNode Member() => sign == UdcSign.DoubleColon ? Operand(depth) : Join(sign + 1, depth);
            return dice.Chance(20)
                ? new UdcJoin(sign, [.. Enumerable.Range(0, dice.Between(2, 3)).Select(_ => Member())])
                : Member();
        }

        private static UdcPart Part(UdcKind kind, string notation) => new(kind, notation, []);

        private UdcNode Operand(int depth) => depth > 0 && dice.Chance(15)
            ? new UdcGroup(new UdcTerm([]), Join(UdcSign.Plus, depth - 1), new UdcTerm(Auxiliaries()))
            : new UdcTerm([Part(UdcKind.Main, Code(dice.Pick("", "", "0", "00"))), .. Auxiliaries()]);

        private List<UdcPart> Auxiliaries()
        {
            List<UdcPart> parts = [.. Enumerable.Range(0, dice.Between(0, 3)).Select(_ => Auxiliary())];
            for (var i = 1; i < parts.Count; i++)
            {
                // After a language, an apostrophe begins its dialect.
                if (parts[i - 1].Kind == UdcKind.Language && parts[i].Notation[0] == '\'')
                {
                    parts.RemoveAt(i--);
                }
            }

            return dice.Chance(10)
                ? [.. parts, dice.Pick(Part(UdcKind.Name, "Пушкин А.С"), Part(UdcKind.Name, "Java"), Part(UdcKind.Other, "*90"))]
                : parts;
        }

        private UdcPart Auxiliary() => dice.Between(1, 10) switch
        {
            1 => Part(UdcKind.Special, "-" + Code()),
            2 => Part(UdcKind.Special, "'" + Code()),
            3 => Part(UdcKind.Special, $".0{dice.Pick(1, 2, 4, 5, 8)}{dice.Maybe(50, Digit)}"),
            4 => Part(UdcKind.Common, "-" + Code($"0{dice.Between(2, 5)}")),
            5 => Part(UdcKind.Common, ".00" + Digit()),
            6 => Part(UdcKind.Form, $"({Code("0")})"),
            7 => Part(UdcKind.Place, $"({Code()}{dice.Maybe(20, () => "-" + Digit())})"),
            8 => Part(UdcKind.People, $"(={Code()})"),
            9 => Part(UdcKind.Language, "=" + Code()),
            _ => Part(UdcKind.Time, $"\"{dice.Between(1000, 1499)}{dice.Maybe(40, () => $"/{dice.Between(1500, 2025)}")}\""),
        };

        private string Digit() => $"{dice.Between(1, 9)}";

        private string Code(string start = "")
        {
            var stem = start + dice.Several(0, 6, Digit, separator: "");
            static string Grouped(string digits) => string.Join('.', digits.Chunk(3).Select(group => new string(group)));
            var (first, last) = (Grouped($"{stem}{dice.Between(1, 4)}"), Grouped($"{stem}{dice.Between(5, 9)}"));
            return dice.Chance(85) ? dice.Pick(first, last) : $"{first}/{last[Math.Max(last.LastIndexOf('.'), 0)..]}";
        }
    }
}
