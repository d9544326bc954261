using SharpFuzz;
using Snip.Fuzz;

// With a file after the target's name, that one input is replayed.
Action<string> target = args[0] switch
{
    "template" => Targets.Template,
    "scanner" => Targets.Scanner,
    "words" => Targets.Words,
    "page" => Targets.Page,
    _ => Targets.Collection,
};
if (args is [_, var file])
{
    target(File.ReadAllText(file));
}
else
{
    Fuzzer.OutOfProcess.Run(target);
}
