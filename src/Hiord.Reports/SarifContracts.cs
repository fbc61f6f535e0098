using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.CodeAnalysis.Sarif;
using Microsoft.CodeAnalysis.Sarif.Readers;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;

namespace Hiord.Reports;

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
        Model<ArtifactChange>(), Model<ArtifactContent>(), Model<ArtifactLocation>(), Model<CodeFlow>(), Model<Fix>(),
        Model<Invocation>(), Model<Location>(), Model<LogicalLocation>(), Model<Message>(), Model<MultiformatMessageString>(),
        Model<Notification>(), Model<PhysicalLocation>(), Model<Region>(), Model<Replacement>(), Model<ReportingConfiguration>(),
        Model<ReportingDescriptor>(), Model<Result>(), Model<Run>(), Model<SarifLog>(), Model<Suppression>(), Model<ThreadFlow>(),
        Model<ThreadFlowLocation>(), Model<Tool>(), Model<ToolComponent>(),
        Converter<DateTimeConverter>(), Converter<EnumConverter>(), Converter<FlagsEnumConverter>(),
        Converter<SarifVersionConverter>(), Converter<UriConverter>(),
    ];

    protected override JsonObjectContract CreateObjectContract(Type objectType)
    {
        JsonObjectContract contract = base.CreateObjectContract(objectType);
        if (!Kept.Contains(objectType))
        {
            contract.OnSerializingCallbacks.Add((_, _) => throw new InvalidOperationException($"{objectType} is not among the kept."));
        }

        return contract;
    }

    [DynamicDependency("#ctor", "Microsoft.CodeAnalysis.Sarif.Readers.PropertyBagConverter", "Sarif")]
    [DynamicDependency("#ctor", "Microsoft.CodeAnalysis.Sarif.SerializedPropertyInfoConverter", "Sarif")]
    protected override JsonProperty CreateProperty(MemberInfo member, MemberSerialization memberSerialization)
    {
        JsonProperty property = base.CreateProperty(member, memberSerialization);

        // The SDK leaves out what is absent by methods of its own, which are not kept.
        property.NullValueHandling = NullValueHandling.Ignore;
        property.ShouldSerialize = member.DeclaringType == typeof(Location) && member.Name == nameof(Location.Id)
            ? location => ((Location)location).Id >= 0
            : null;

        // The SDK leaves out a level of "warning", but a result with no level has its rule's. An error that the
        // configuration lowered would then be read as an error again.
        if (property.PropertyType == typeof(FailureLevel))
        {
            property.DefaultValueHandling = DefaultValueHandling.Include;
        }

        return property;
    }

    private static Type Model<[DynamicallyAccessedMembers(Properties)] T>() => typeof(T);

    private static Type Converter<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] T>() =>
        typeof(T);
}
