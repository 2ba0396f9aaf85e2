using System.Reflection;

namespace ExactVoronoi.Tests;

/// <summary>A record, tuple or struct, taken apart into the arguments of its constructor.</summary>
internal sealed record Parts(ConstructorInfo Constructor, object?[] Values)
{
    private const BindingFlags AnyCase = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;

    public static Parts Of(object whole)
    {
        Type type = whole.GetType();
        ConstructorInfo constructor = type.GetConstructors().MaxBy(each => each.GetParameters().Length)!;
        object? ValueOf(ParameterInfo parameter) => type.GetField(parameter.Name!, AnyCase) is { } field
            ? field.GetValue(whole)
            : type.GetProperty(parameter.Name!, AnyCase)!.GetValue(whole);
        return new Parts(constructor, Array.ConvertAll(constructor.GetParameters(), ValueOf));
    }

    public object With(int index, object value) =>
        Constructor.Invoke([.. Values[..index], value, .. Values[(index + 1)..]]);
}
