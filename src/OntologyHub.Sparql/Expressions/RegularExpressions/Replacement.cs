using System.Text;

namespace OntologyHub.Sparql.Expressions;

/// <summary>The replacement string of fn:replace, as text and references to groups.</summary>
/// <param name="Parts">Each is a text followed by the group with that number, or by nothing where it is -1.</param>
internal sealed record Replacement(IReadOnlyList<(byte[] Text, int Group)> Parts)
{
    public bool UsesCaptures { get; } = Parts.Any(part => part.Group > 0);

    /// <summary>Null when a <c>$</c> or a backslash is misused.</summary>
    public static Replacement? Parse(string template, int groups, bool quoted)
    {
        List<(byte[], int)> parts = [];
        var text = new StringBuilder();
        for (var index = 0; index < template.Length; index++)
        {
            var next = index + 1 < template.Length ? template[index + 1] : '\0';
            if (quoted || template[index] is not ('\\' or '$'))
            {
                text.Append(template[index]);
            }
            else if (template[index] == '\\' && next is '\\' or '$')
            {
                text.Append(template[++index]);
            }
            else if (template[index] == '$' && char.IsAsciiDigit(next))
            {
                var group = template[++index] - '0';
                while (index + 1 < template.Length
                    && char.IsAsciiDigit(template[index + 1])
                    && (group * 10) + (template[index + 1] - '0') <= Math.Max(groups, 9))
                {
                    group = (group * 10) + (template[++index] - '0');
                }

                parts.Add((Encoding.UTF8.GetBytes(text.ToString()), group <= groups ? group : -1));
                text.Clear();
            }
            else
            {
                return null;
            }
        }

        parts.Add((Encoding.UTF8.GetBytes(text.ToString()), -1));
        return new Replacement(parts);
    }
}
