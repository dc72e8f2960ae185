using System.Buffers;
using System.Globalization;
using System.Text;

namespace OntologyHub.Rdf;

/// <summary>Checks and resolves IRIs as plain strings, so that none is ever normalised.</summary>
public static class IriReference
{
    private const string SchemeCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-.";

    private static readonly string Forbidden = string.Concat(Enumerable.Range(0, 0x21).Select(c => (char)c)) + "<>\"{}|^`\\";
    private static readonly SearchValues<char> ForbiddenChars = SearchValues.Create(Forbidden);
    private static readonly SearchValues<char> SchemeChars = SearchValues.Create(SchemeCharacters);
    private static readonly SearchValues<byte> SchemeBytes = SearchValues.Create(Encoding.ASCII.GetBytes(SchemeCharacters));

    /// <summary>The bytes that N-Triples forbids in an IRI.</summary>
    internal static readonly SearchValues<byte> ForbiddenBytes = SearchValues.Create(Encoding.ASCII.GetBytes(Forbidden));

    /// <summary>Whether the text begins with a scheme.</summary>
    public static bool IsAbsolute(string iri)
    {
        var end = iri.AsSpan().IndexOfAnyExcept(SchemeChars);
        return end > 0 && iri[end] == ':' && char.IsAsciiLetter(iri[0]);
    }

    /// <summary>Whether the text is absolute and has none of the characters that N-Triples forbids.</summary>
    public static bool IsValid(string iri) =>
        IsAbsolute(iri) && !iri.AsSpan().ContainsAny(ForbiddenChars) && Characters.IsWellFormed(iri);

    /// <summary>Resolves by RFC 3986, section 5, except that an absolute reference comes back untouched.</summary>
    public static string Resolve(string baseIri, string reference)
    {
        if (IsAbsolute(reference))
        {
            return reference;
        }

        var origin = Parts.Of(baseIri);
        var target = Parts.Of(reference);
        if (target.Authority.Length > 0)
        {
            return origin.Scheme + target.Authority + RemoveDotSegments(target.Path) + target.Query + target.Fragment;
        }

        if (target.Path.Length == 0)
        {
            var query = target.Query.Length > 0 ? target.Query : origin.Query;
            return origin.Scheme + origin.Authority + origin.Path + query + target.Fragment;
        }

        var path = target.Path[0] == '/' ? target.Path : origin.Folder + target.Path;
        return origin.Scheme + origin.Authority + RemoveDotSegments(path) + target.Query + target.Fragment;
    }

    /// <summary>The file: IRI of a path. Letters of any script stay as they are.</summary>
    public static string FromFilePath(string path)
    {
        var full = Path.GetFullPath(path).Replace(Path.DirectorySeparatorChar, '/');
        var isShare = OperatingSystem.IsWindows() && full.StartsWith("//", StringComparison.Ordinal);
        var iri = new StringBuilder(isShare ? "file:" : "file://");
        if (full[0] != '/')
        {
            iri.Append('/');
        }

        foreach (var character in full)
        {
            if (ForbiddenChars.Contains(character) || character is '%' or '#' or '?' or '[' or ']' or '\x7F')
            {
                iri.Append(CultureInfo.InvariantCulture, $"%{(int)character:X2}");
            }
            else
            {
                iri.Append(character);
            }
        }

        return iri.ToString();
    }

    internal static bool IsAbsolute(ReadOnlySpan<byte> iri)
    {
        var end = iri.IndexOfAnyExcept(SchemeBytes);
        return end > 0 && iri[end] == ':' && char.IsAsciiLetter((char)iri[0]);
    }

    /// <summary>Says why <see cref="IsValid"/> refuses the text.</summary>
    internal static string DescribeFault(string iri)
    {
        var index = iri.AsSpan().IndexOfAny(ForbiddenChars);
        if (index >= 0)
        {
            return $"<{Characters.Excerpt(iri)}> is not an IRI. {DescribeForbidden(iri[index])}";
        }

        return IsAbsolute(iri)
            ? $"<{Characters.Excerpt(iri)}> holds half of a surrogate pair, which is not a character."
            : $"<{Characters.Excerpt(iri)}> is a relative IRI, and there is no base IRI. Write it in full, or declare a base.";
    }

    internal static string DescribeForbidden(int character) => string.Create(
        CultureInfo.InvariantCulture, $"An IRI cannot hold {Characters.Describe(character)}: write it as %{character:X2}.");

    private static string RemoveDotSegments(string path)
    {
        if (!path.StartsWith('.') && !path.Contains("/.", StringComparison.Ordinal))
        {
            return path;
        }

        var output = new char[path.Length];
        var length = 0;
        var input = path.AsSpan();
        while (!input.IsEmpty && input is not ("." or ".."))
        {
            var next = input[1..].IndexOf('/');
            var segment = next < 0 ? input : input[..(next + 1)];
            input = input[segment.Length..];
            if (segment is "." or "..")
            {
                input = input[1..];
            }
            else if (segment is "/." or "/..")
            {
                length = segment is "/." ? length : Math.Max(0, output.AsSpan(0, length).LastIndexOf('/'));
                input = input.IsEmpty ? "/" : input;
            }
            else
            {
                segment.CopyTo(output.AsSpan(length));
                length += segment.Length;
            }
        }

        return new string(output, 0, length);
    }

    /// <summary>Each part keeps its delimiter, which tells an empty part from an absent one.</summary>
    private readonly record struct Parts(string Scheme, string Authority, string Path, string Query, string Fragment)
    {
        public string Folder => Authority.Length > 0 && Path.Length == 0 ? "/" : Path[..(Path.LastIndexOf('/') + 1)];

        public static Parts Of(string iri)
        {
            var authority = IsAbsolute(iri) ? iri.IndexOf(':', StringComparison.Ordinal) + 1 : 0;
            var path = iri.AsSpan(authority).StartsWith("//") ? Find(iri, authority + 2, "/?#") : authority;
            var query = Find(iri, path, "?#");
            var fragment = Find(iri, query, "#");
            return new Parts(iri[..authority], iri[authority..path], iri[path..query], iri[query..fragment], iri[fragment..]);
        }

        private static int Find(string text, int start, string delimiters)
        {
            var index = text.AsSpan(start).IndexOfAny(delimiters);
            return index < 0 ? text.Length : start + index;
        }
    }
}
