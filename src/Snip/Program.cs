using System.Runtime.InteropServices;
using Snip;
using Snip.Platform;
using Snip.Shells.Completing;
using Snip.Terminal;

ChildProcess.SurviveFileSizeQuota();
LiveShell.TakeOffer();
var streams = new Streams();
try
{
    var status = CommandLine.Run(args, streams);
    streams.Output.Flush();
    return status;
}
catch (CancelledException cancelled)
{
    return cancelled.ExitCode;
}
catch (ClosedPipeException)
{
    // The reader has all that it wanted.
    return 0;
}
catch (Exception failure)
{
    // Not from the parser, whose own failure may be the one to show.
    var wantsTrace = args.TakeWhile(argument => argument != "--").Contains("--debug");
    streams.Fail(Describe(failure), wantsTrace ? $"{failure}\n{RuntimeInformation.RuntimeIdentifier}" : null);
    return failure is UsageException ? 2 : 1;
}

static string Describe(Exception failure) =>
    failure switch
    {
        SnipException => failure.Message,
        IOException or UnauthorizedAccessException => failure.Message.TrimEnd('.'),
        OutOfMemoryException => "there is not enough memory for this; check `ulimit -v`, or split the largest file",
        _ => $"unexpected error: {failure.Message.TrimEnd('.')}; run it again with --debug, and please report that",
    };
