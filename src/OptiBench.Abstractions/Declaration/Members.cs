using System.Reflection;
using System.Text;

namespace OptiBench;

/// <summary>How the properties and enum members of a model's records are ordered and named.</summary>
internal static class Members
{
    /// <summary>Base record first, then in the order of the source.</summary>
    public static IEnumerable<PropertyInfo> InOrder(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .OrderBy(property => Depth(property.DeclaringType))
            .ThenBy(property => property.MetadataToken);

    public static string Prefix(string outer, PropertyInfo property, GroupAttribute group) =>
        $"{outer}{group.Name ?? SnakeCase(property.Name)}.";

    /// <summary><c>PricePerArea</c> is <c>price_per_area</c>; <c>X1</c> is <c>x1</c>.</summary>
    public static string SnakeCase(string name) => Separate(name, '_', beforeDigits: false);

    /// <summary><c>MuleyManglik</c> is <c>muley-manglik</c>; <c>Stainless316</c> is <c>stainless-316</c>.</summary>
    public static string KebabCase(string name) => Separate(name, '-', beforeDigits: true);

    private static int Depth(Type? type) => type is null ? 0 : 1 + Depth(type.BaseType);

    private static string Separate(string name, char separator, bool beforeDigits)
    {
        var text = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var startsWord = i > 0 && (char.IsUpper(name[i])
                ? !char.IsUpper(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1]))
                : beforeDigits && char.IsDigit(name[i]) && !char.IsDigit(name[i - 1]));
            if (startsWord)
                text.Append(separator);
            text.Append(char.ToLowerInvariant(name[i]));
        }

        return text.ToString();
    }
}
