<!-- Sarif.Sdk writes through Newtonsoft.Json, which can also read, and can write XML nodes, data sets, regular expressions and
     dynamic objects. Writing a log needs none of that, and the libraries behind it would double the native program. -->
<linker>
  <assembly fullname="Newtonsoft.Json">
    <type fullname="Newtonsoft.Json.Converters.BinaryConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Converters.DataSetConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Converters.DataTableConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Converters.RegexConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Converters.XmlNodeConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Serialization.DefaultContractResolver">
      <method signature="Newtonsoft.Json.Serialization.JsonDynamicContract CreateDynamicContract(System.Type)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Serialization.JsonSerializerInternalWriter">
      <method body="remove"
              signature="System.Void SerializeDynamic(Newtonsoft.Json.JsonWriter,System.Dynamic.IDynamicMetaObjectProvider,Newtonsoft.Json.Serialization.JsonDynamicContract,Newtonsoft.Json.Serialization.JsonProperty,Newtonsoft.Json.Serialization.JsonContainerContract,Newtonsoft.Json.Serialization.JsonProperty)" />
    </type>
    <type fullname="Newtonsoft.Json.Serialization.JsonSerializerInternalReader">
      <method signature="System.Object Deserialize(Newtonsoft.Json.JsonReader,System.Type,System.Boolean)" body="remove" />
    </type>
  </assembly>
  <assembly fullname="Sarif">
    <resource name="Microsoft.CodeAnalysis.Sarif.Taxonomies.CweTaxonomy.brief.md" action="remove" />
    <resource name="Microsoft.CodeAnalysis.Sarif.Taxonomies.CweTaxonomy.sarif" action="remove" />
  </assembly>
</linker>
