using Beachmark.Files.Cases;
using Beachmark.Files.Notes;
using Beachmark.Files.Units;

namespace Beachmark.Files.Kinds;

/// <summary>The tables of a case that may describe its crack. Each has only keys that the kind declares.</summary>
internal sealed record CrackTables(Entry Crack, Entry Body, Entry Output, Entry Load, Entry Method);

/// <summary>
/// One type of [crack]: its keys in each table, how they make a crack, how its results are shown, and its template.
/// </summary>
/// <param name="name">The value of crack.type.</param>
internal abstract class CrackKind(string name)
{
    public string Name => name;

    /// <summary>Other spellings of the name.</summary>
    public virtual string[] Aliases => [];

    /// <summary>The keys of [crack], besides its type.</summary>
    public abstract Key[] CrackKeys { get; }

    public virtual Key[] BodyKeys => [];

    /// <summary>The keys of [load] that say how it is spread, besides those that give its cycles.</summary>
    public virtual Key[] LoadKeys => [];

    /// <summary>The keys of [method], besides its name and tolerance.</summary>
    public virtual Key[] MethodKeys => [];

    public virtual Key[] OutputKeys => [];

    /// <summary>Whether the load is a stress, a force, or a factor on the loads of a part.</summary>
    public abstract Dimension LoadDimension { get; }

    public abstract CrackView View { get; }

    /// <summary>Its sketch and its solution for K, for the report. Without them it has only a table of K.</summary>
    public virtual CrackNote? Note => null;

    /// <summary>Whether the geometry has a section of its own to give a failure diagram its reference stress.</summary>
    public virtual bool HasReferenceStress => true;

    /// <summary>A commented case that runs as it is. By default it is the file NAME.toml beside the kind.</summary>
    public virtual string Template => CaseTemplates.Embedded(name);

    /// <summary>The length that shows on the surface, where that is not the size.</summary>
    public virtual CrackMeasure? SurfaceLength => null;

    public abstract Crack Read(CrackTables tables);

    /// <summary>Warns of what looks wrong in a case that has been read whole.</summary>
    public virtual void Review(FatigueCase read, CaseContext context) { }
}
