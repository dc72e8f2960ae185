namespace OntologyHub.Text.Index;

/// <summary>
/// A field's terms in order, walked as a trie to find those near a mistyped word. Lucene's own way builds an automaton for each
/// word, and cannot match the start of a term.
/// </summary>
internal sealed class Lexicon
{
    private readonly char[] _letters;
    private readonly int[] _starts;

    /// <summary>For each letter that a term does not share with the one before, the next term that starts otherwise.</summary>
    private readonly int[] _skips;

    /// <summary>How many letters each term shares with the one before.</summary>
    private readonly byte[] _shared;

    /// <param name="terms">Sorted, and none longer than 255 letters.</param>
    public Lexicon(IEnumerable<string> terms)
    {
        var all = terms.ToList();
        (_starts, _shared) = (new int[all.Count + 1], new byte[all.Count]);
        _letters = new char[all.Sum(term => term.Length)];
        _skips = new int[_letters.Length];
        var open = new Stack<int>();
        for (var i = 0; i < all.Count; i++)
        {
            all[i].CopyTo(_letters.AsSpan(_starts[i]));
            _starts[i + 1] = _starts[i] + all[i].Length;
            _shared[i] = (byte)(i == 0 ? 0 : all[i].AsSpan().CommonPrefixLength(all[i - 1]));
            while (open.Count > _shared[i])
            {
                _skips[open.Pop()] = i;
            }

            for (var place = _starts[i] + _shared[i]; place < _starts[i + 1]; place++)
            {
                _skips[place] = all.Count;
                open.Push(place);
            }
        }
    }

    /// <summary>The terms within some edits of a word. An edit adds, drops or changes a letter, or swaps two.</summary>
    /// <param name="isStart">Gives the starts of terms that are so near, and of those only the shortest.</param>
    /// <param name="fixedLetters">How many of the word's first letters are right.</param>
    public List<(string Text, int Edits)> Near(string word, int mostEdits, bool isStart = false, int fixedLetters = 0)
    {
        List<(string, int)> found = [];
        var table = new EditTable(word, mostEdits);
        for (var i = 0; i < _shared.Length;)
        {
            var term = _letters.AsSpan(_starts[i].._starts[i + 1]);
            var next = i + 1;
            for (int length = _shared[i] + 1; length <= term.Length; length++)
            {
                var isViable = (length > fixedLetters || term[length - 1] == word[length - 1]) && table.Extend(term[..length]);
                var isFound = isViable && (isStart || length == term.Length) && table.EditsAt(length) <= mostEdits;
                if (isFound)
                {
                    found.Add((term[..length].ToString(), table.EditsAt(length)));
                }

                if (!isViable || (isFound && isStart))
                {
                    next = _skips[_starts[i] + length - 1];
                    break;
                }
            }

            i = next;
        }

        return found;
    }

    /// <summary>The distances from each start of a term to each start of the word, a row for each letter of the term.</summary>
    private sealed class EditTable
    {
        private readonly string _word;
        private readonly int _mostEdits;
        private readonly int[][] _rows;

        public EditTable(string word, int mostEdits)
        {
            (_word, _mostEdits) = (word, mostEdits);

            // Only a band about the diagonal is ever worked out. The rest stays too far.
            _rows = [.. Enumerable.Range(0, word.Length + mostEdits + 1).Select(Row)];

            int[] Row(int row) =>
                [.. Enumerable.Range(0, word.Length + 1).Select(column => row * column == 0 ? row + column : mostEdits + 1)];
        }

        public int EditsAt(int length) => _rows[length][^1];

        /// <summary>Adds the row of a start's last letter. False when no term with this start can be near enough.</summary>
        public bool Extend(ReadOnlySpan<char> start)
        {
            var length = start.Length;
            if (length >= _rows.Length)
            {
                return false;
            }

            int[] row = _rows[length], above = _rows[length - 1];
            var least = length;
            for (var column = Math.Max(1, length - _mostEdits); column <= Math.Min(_word.Length, length + _mostEdits); column++)
            {
                var edits = above[column - 1] + (_word[column - 1] == start[^1] ? 0 : 1);
                edits = Math.Min(edits, Math.Min(above[column], row[column - 1]) + 1);
                if (length > 1 && column > 1 && _word[column - 1] == start[^2] && _word[column - 2] == start[^1])
                {
                    edits = Math.Min(edits, _rows[length - 2][column - 2] + 1);
                }

                row[column] = edits;
                least = Math.Min(least, edits);
            }

            return least <= _mostEdits;
        }
    }
}
