using System.IO.Enumeration;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Util;

namespace OntologyHub.Text.Queries;

/// <summary>
/// The terms that fit a pattern with * and ?, in which a backslash escapes. Lucene's own query builds an automaton, which takes
/// exponential time for a pattern such as *a?????????.
/// </summary>
internal sealed class WildcardTerms(string field, string pattern, CancellationToken cancellation) : MultiTermQuery(field)
{
    private string Pattern => pattern;

    public static bool Fits(string pattern, string term) =>
        FileSystemName.MatchesSimpleExpression(pattern, term, ignoreCase: false);

    public override string ToString(string field) => $"{Field}:{pattern}";

    public override bool Equals(object? obj) => obj is WildcardTerms other && other.Pattern == pattern && base.Equals(other);

    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), pattern);

    protected override TermsEnum GetTermsEnum(Terms terms, AttributeSource atts) =>
        new Fitting(terms.GetEnumerator(), pattern, cancellation);

    private sealed class Fitting : FilteredTermsEnum
    {
        private readonly string _pattern;
        private readonly BytesRef _start;
        private readonly CancellationToken _cancellation;

        public Fitting(TermsEnum terms, string pattern, CancellationToken cancellation)
            : base(terms)
        {
            (_pattern, _cancellation) = (pattern, cancellation);
            _start = new BytesRef(pattern.Split('*', '?', '\\')[0]);
            SetInitialSeekTerm(_start);
        }

        protected override AcceptStatus Accept(BytesRef term)
        {
            _cancellation.ThrowIfCancellationRequested();
            return !StringHelper.StartsWith(term, _start) ? AcceptStatus.END
                : Fits(_pattern, term.Utf8ToString()) ? AcceptStatus.YES
                : AcceptStatus.NO;
        }
    }
}
