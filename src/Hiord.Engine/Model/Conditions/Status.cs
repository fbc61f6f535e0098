namespace Hiord;

/// <summary>What is known of a condition. A later member is worse.</summary>
public enum Status
{
    /// <summary>Proved: in no run from an entry is this the first condition violated.</summary>
    Checked,

    /// <summary>Neither proved nor refuted.</summary>
    Check,

    /// <summary>Refuted.</summary>
    False,
}
