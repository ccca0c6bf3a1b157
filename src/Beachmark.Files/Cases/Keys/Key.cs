namespace Beachmark.Files.Cases;

/// <summary>
/// A key of a case or a study, declared once beside the code that reads it. The reader's messages and suggestions, the JSON
/// Schema and the manual's reference all follow from the declaration. <see cref="NumberKey"/>,
/// <see cref="IntegerKey"/>, <see cref="ChoiceKey"/> and <see cref="FlagKey"/> also read their own values.
/// </summary>
/// <param name="name">As it is written in a file.</param>
/// <param name="form">What its value may be.</param>
/// <param name="meaning">A phrase with no full stop, which can follow "is missing; give".</param>
internal class Key(string name, Form form, string meaning)
{
    public string Name => name;

    public Form Form => form;

    /// <summary>Whole sentences that follow the meaning in the help.</summary>
    public string? Note { get; init; }

    /// <summary>What to ask for when the key is missing, if the meaning will not do.</summary>
    public string? Request { get; init; }

    /// <summary>What applies when the key is left out, in words, where that is not one fixed value.</summary>
    public string? DefaultRule { get; init; }

    /// <summary>The default as the manual shows it; null if there is none.</summary>
    public virtual string? DefaultText => DefaultRule;

    /// <summary>The meaning and the note, in whole sentences.</summary>
    /// <param name="subject">What to call the key at the start of the first.</param>
    public string Help(string subject)
    {
        string verb = meaning.Split(' ')[0] switch
        {
            "whether" or "how" or "which" or "what" or "where" or "when" or "who" => "says",
            "another" => "is",
            _ => "gives",
        };
        return $"{subject} {verb} {meaning}. {Note}".TrimEnd();
    }

    /// <summary>This key's entry in that table, which must have it.</summary>
    public Entry RequiredIn(Entry table) => table.Required(name, Request ?? meaning);
}
