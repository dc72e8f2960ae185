using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace OntologyHub.Text.Index;

/// <summary>Hands Lucene terms that have been analysed already. It serves one document after another.</summary>
internal sealed class TokenList : TokenStream
{
    private readonly List<(string Text, bool IsNewPosition)> _tokens = [];
    private readonly ICharTermAttribute _text;
    private readonly IPositionIncrementAttribute _step;
    private int _next;

    public TokenList()
    {
        _text = AddAttribute<ICharTermAttribute>();
        _step = AddAttribute<IPositionIncrementAttribute>();
    }

    /// <summary>Adds terms that share one position.</summary>
    public void Add(params ReadOnlySpan<string> terms)
    {
        for (var i = 0; i < terms.Length; i++)
        {
            _tokens.Add((terms[i], i == 0));
        }
    }

    public void Clear() => _tokens.Clear();

    public override void Reset() => _next = 0;

    public override bool IncrementToken()
    {
        if (_next == _tokens.Count)
        {
            return false;
        }

        var (text, isNewPosition) = _tokens[_next++];
        _text.Length = 0;
        _text.Append(text);
        _step.PositionIncrement = isNewPosition ? 1 : 0;
        return true;
    }
}
