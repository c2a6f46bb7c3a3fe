using Mono.Cecil;

namespace Classroom.Tests.Architecture;

/// <summary>Reads from compiled code which types a type uses. Constants are inlined, so their uses are not seen.</summary>
internal static class TypeUses
{
    /// <summary>The top-level types of the same assembly that a type or any type nested in it refers to.</summary>
    public static IEnumerable<TypeDefinition> Of(TypeDefinition type) => Mentions(type)
        .SelectMany(Parts)
        .Where(used => used.Scope == type.Module)
        .Select(used => Outermost(used.Resolve()))
        .Distinct();

    private static TypeDefinition Outermost(TypeDefinition type) => type.IsNested ? Outermost(type.DeclaringType) : type;

    private static IEnumerable<object?> Mentions(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. Constraints(type),
        .. type.CustomAttributes,
        .. type.Fields,
        .. type.Fields.SelectMany(field => field.CustomAttributes),
        .. type.Properties.SelectMany(property => property.CustomAttributes),
        .. type.Methods.SelectMany(Mentions),
        .. type.NestedTypes.SelectMany(Mentions),
    ];

    private static IEnumerable<object?> Mentions(MethodDefinition method) =>
    [
        method,
        .. Constraints(method),
        .. method.CustomAttributes,
        .. method.Body?.Variables.Select(variable => variable.VariableType) ?? [],
        .. method.Body?.ExceptionHandlers.Select(handler => handler.CatchType) ?? [],
        .. method.Body?.Instructions.Select(instruction => instruction.Operand) ?? [],
    ];

    private static IEnumerable<TypeReference> Constraints(IGenericParameterProvider generic) =>
        generic.GenericParameters.SelectMany(parameter => parameter.Constraints).Select(constraint => constraint.ConstraintType);

    /// <summary>The named types in a mention. <c>List&lt;Tile[]&gt;</c> has <c>List</c> and <c>Tile</c>.</summary>
    private static IEnumerable<TypeReference> Parts(object? mention) => mention switch
    {
        GenericParameter => [],
        GenericInstanceType generic => PartsOfAll([generic.ElementType, .. generic.GenericArguments]),
        TypeSpecification arrayOrReference => Parts(arrayOrReference.ElementType),
        TypeReference type => [type],
        GenericInstanceMethod generic => PartsOfAll([generic.ElementMethod, .. generic.GenericArguments]),
        MethodReference method =>
            PartsOfAll([method.DeclaringType, method.ReturnType, .. method.Parameters.Select(parameter => parameter.ParameterType)]),
        FieldReference field => PartsOfAll([field.DeclaringType, field.FieldType]),
        CustomAttribute attribute => PartsOfAll([attribute.AttributeType, .. TypeArguments(attribute)]),
        _ => [],
    };

    private static IEnumerable<TypeReference> PartsOfAll(IEnumerable<object?> mentions) => mentions.SelectMany(Parts);

    // Decoding an attribute's other arguments would need the assemblies that declare their enums.
    private static IEnumerable<object> TypeArguments(CustomAttribute attribute) =>
        attribute.Constructor.Parameters.Any(parameter => parameter.ParameterType.FullName == typeof(Type).FullName)
            ? attribute.ConstructorArguments.Select(argument => argument.Value)
            : [];
}
