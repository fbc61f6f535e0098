using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Reflection;
using System.Runtime.Serialization;
using Microsoft.CodeAnalysis.Sarif;
using Microsoft.CodeAnalysis.Sarif.Readers;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;

namespace Hiord.Reports.Sarif;

/// <summary>
/// Tells the serializer how to write Sarif.Sdk's objects. It finds their members by reflection, and the native program holds only
/// the members that are asked for here. So every build keeps to those: what the tests see written, the native program writes too.
/// </summary>
internal sealed class SarifContracts : DefaultContractResolver
{
    private const DynamicallyAccessedMemberTypes Properties =
        DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.NonPublicProperties;

    private static readonly HashSet<Type> Kept =
    [
        Model<ArtifactChange>(),
        Model<ArtifactContent>(),
        Model<ArtifactLocation>(),
        Model<CodeFlow>(),
        Model<Fix>(),
        Model<Invocation>(),
        Model<Location>(),
        Model<LogicalLocation>(),
        Model<Message>(),
        Model<MultiformatMessageString>(),
        Model<Notification>(),
        Model<PhysicalLocation>(),
        Model<Region>(),
        Model<Replacement>(),
        Model<ReportingConfiguration>(),
        Model<ReportingDescriptor>(),
        Model<Result>(),
        Model<Run>(),
        Model<SarifLog>(),
        Model<Suppression>(),
        Model<ThreadFlow>(),
        Model<ThreadFlowLocation>(),
        Model<Tool>(),
        Model<ToolComponent>(),
        Converter<DateTimeConverter>(),
        Converter<EnumConverter>(),
        Converter<FlagsEnumConverter>(),
        Converter<SarifVersionConverter>(),
        Converter<UriConverter>(),
    ];

    /// <summary>The serializer's own way asks each member for its attributes a dozen times, which is most of a short run.</summary>
    [DynamicDependency("#ctor", "Microsoft.CodeAnalysis.Sarif.Readers.PropertyBagConverter", "Sarif")]
    [DynamicDependency("#ctor", "Microsoft.CodeAnalysis.Sarif.SerializedPropertyInfoConverter", "Sarif")]
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2070",
        Justification = "Only the types in Kept get here, and Model<T> keeps their members."
    )]
    protected override JsonObjectContract CreateObjectContract(Type objectType)
    {
        // A value in a property bag is written whole by the SDK's converter.
        if (objectType == typeof(SerializedPropertyInfo))
        {
            return base.CreateObjectContract(objectType);
        }

        JsonObjectContract contract = Kept.Contains(objectType)
            ? new(objectType)
            : throw new InvalidOperationException($"The native program does not keep the members of {objectType}.");
        foreach (PropertyInfo member in objectType.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic))
        {
            if (Describe(member, member.GetCustomAttributes(inherit: false)) is JsonProperty property)
            {
                contract.Properties.Add(property);
            }
        }

        return contract;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "Converter<T> and the dynamic dependencies keep the constructors.")]
    private static JsonProperty? Describe(PropertyInfo member, object[] attributes)
    {
        if (attributes.OfType<DataMemberAttribute>().FirstOrDefault() is not { } data)
        {
            return null;
        }

        // The SDK leaves out a level of "warning", but a result with no level has its rule's. An error that the
        // configuration lowered would then be read as an error again.
        bool isRequired = data.IsRequired || member.PropertyType == typeof(FailureLevel);
        object? absent =
            member.PropertyType == typeof(BigInteger)
                ? BigInteger.MinusOne
                : attributes.OfType<System.ComponentModel.DefaultValueAttribute>().FirstOrDefault()?.Value;
        Type? converter = attributes.OfType<JsonConverterAttribute>().FirstOrDefault()?.ConverterType;
        return new JsonProperty
        {
            PropertyName = data.Name,
            PropertyType = member.PropertyType,
            Readable = true,
            ValueProvider = new ReflectionValueProvider(member),
            Converter = converter is null ? null : (JsonConverter?)Activator.CreateInstance(converter, nonPublic: true),
            DefaultValueHandling = isRequired || absent is not null ? DefaultValueHandling.Include : DefaultValueHandling.Ignore,
            ShouldSerialize = owner => member.GetValue(owner) is { } value && (isRequired || !value.Equals(absent)),
        };
    }

    private static Type Model<[DynamicallyAccessedMembers(Properties)] T>() => typeof(T);

    private static Type Converter<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] T>() =>
        typeof(T);
}
