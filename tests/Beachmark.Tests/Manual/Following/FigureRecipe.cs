namespace Beachmark.Tests.Manual.Following;

/// <summary>A command of docs/figures/recipes.txt, and the figures that the manual takes from it.</summary>
/// <param name="Arguments">The command's arguments.</param>
/// <param name="Figures">For each figure's name in the manual, the file that the command writes.</param>
internal sealed record FigureRecipe(string[] Arguments, Dictionary<string, string> Figures)
{
    public static List<FigureRecipe> All(string repository)
    {
        List<FigureRecipe> recipes = [];
        foreach (string line in File.ReadLines(Path.Combine(repository, "docs", "figures", "recipes.txt")))
        {
            string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (words is ["beachmark", .. string[] arguments])
                recipes.Add(new FigureRecipe(arguments, []));
            else if (words is [string name, "=", string source])
                recipes[^1].Figures.Add(name, source);
            else if (words is not ([] or ["#", ..]))
                throw new InvalidDataException($"recipes.txt: this is neither a command nor a figure: {line}");
        }

        return recipes;
    }
}
