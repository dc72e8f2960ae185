namespace OntologyHub.Vocabularies.Udc;

/// <summary>Reads how the terms of a number are joined and grouped. After a fault it goes on, to keep what it can.</summary>
internal sealed class UdcParser(string input)
{
    public const int MostCharacters = 1000;
    private const int MostBrackets = 20;

    private static readonly UdcTerm Nothing = new([]);

    private readonly UdcScanner _scanner = new(input.Length > MostCharacters ? "" : input);
    private int _brackets;

    public UdcNumber Read()
    {
        if (input.Length > MostCharacters)
        {
            var message = $"A number has at most {MostCharacters} characters. Give each number by itself.";
            return new UdcNumber(input, Nothing, new UdcError(MostCharacters + 1, message));
        }

        if (_scanner.AtEnd)
        {
            _scanner.Fail("There is no number. Give one such as 621.382.");
        }

        List<UdcNode> numbers = [];
        while (!_scanner.AtEnd)
        {
            numbers.Add(ReadWithOpenStart());
            ReadSeparator();
        }

        return new UdcNumber(input, numbers.Count == 0 ? Nothing : Joined(UdcSign.Semicolon, numbers), _scanner.Error);
    }

    private static UdcNode Joined(UdcSign sign, List<UdcNode> members) =>
        members is [var only] ? only : new UdcJoin(sign, members);

    private void ReadSeparator()
    {
        var at = _scanner.Mark();
        if (_scanner.Take(','))
        {
            // Journals part numbers with a comma and a space. With no space it is a decimal comma, more likely.
            if (!_scanner.FollowsSpace)
            {
                _scanner.Fail(at, "A comma is not a sign of UDC. Put a dot between digits, or ; between numbers.");
            }
        }
        else if (!_scanner.Take(';') && !_scanner.AtEnd)
        {
            _scanner.Fail("A sign is missing before this. Join classes with + or :, or part numbers with ;.");
        }
    }

    /// <summary>A bracket that would be the first character may be left out, as in 54+66]:629.33.</summary>
    private UdcNode ReadWithOpenStart()
    {
        var node = ReadJoin(UdcSign.Plus, first: null);
        while (_scanner.Next == ']' && EnterBracket())
        {
            if (node is not UdcJoin)
            {
                _scanner.Fail("This ] closes no group. Remove it, or add its [.");
            }

            _scanner.Take(']');
            node = ReadJoin(UdcSign.Plus, CloseGroup(Nothing, node));
        }

        _brackets = 0;
        return node;
    }

    /// <param name="first">Its first operand, if that has been read.</param>
    private UdcNode ReadJoin(UdcSign sign, UdcNode? first)
    {
        UdcNode ReadMember(UdcNode? read) => sign == UdcSign.DoubleColon ? read ?? ReadOperand() : ReadJoin(sign + 1, read);

        List<UdcNode> members = [ReadMember(first)];
        while (_scanner.Take(UdcJoin.TextOf(sign)))
        {
            members.Add(ReadMember(null));
        }

        return Joined(sign, members);
    }

    private UdcNode ReadOperand()
    {
        var term = new UdcTermReader(_scanner, followsGroup: false).Read();
        if (_scanner.Next != '[' || term.Classes.Any())
        {
            if (term.Parts.Count == 0)
            {
                _scanner.Fail("A class is missing here. Add it, or remove the sign that has none.");
            }

            return term;
        }

        var at = _scanner.Mark();
        if (!EnterBracket())
        {
            return term;
        }

        _scanner.Take('[');
        var inner = ReadJoin(UdcSign.Plus, first: null);
        _brackets--;

        // A bracket that would be the last character may be left out too.
        if (!_scanner.Take(']') && (inner is not UdcJoin || _scanner.Next is not ('\0' or ';' or ',')))
        {
            _scanner.Fail(at, "This [ is not closed. Add its ].");
        }

        return CloseGroup(term, inner);
    }

    private UdcGroup CloseGroup(UdcTerm before, UdcNode inner) =>
        new(before, inner, new UdcTermReader(_scanner, followsGroup: true).Read());

    private bool EnterBracket()
    {
        if (++_brackets <= MostBrackets)
        {
            return true;
        }

        _scanner.Fail($"Brackets are nested more than {MostBrackets} deep. Remove those that group nothing.");
        _scanner.TakeRest();
        return false;
    }
}
