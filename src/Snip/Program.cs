using System.Runtime.InteropServices;
using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Platform;
using Snip.Terminal;

ChildProcess.SurviveFileSizeQuota();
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
catch (OutOfMemoryException)
{
    streams.Fail("there is not enough memory for this; check `ulimit -v`, or split the largest file", null);
    return 1;
}
catch (Exception failure)
{
    var message =
        failure is SnipException ? failure.Message
        : failure is IOException or UnauthorizedAccessException ? failure.Message.TrimEnd('.')
        : $"unexpected error: {failure.Message.TrimEnd('.')}; run it again with --debug, and please report that";
    streams.Fail(
        message,
        args.TakeWhile(argument => argument != "--").Contains("--debug")
            ? $"{failure}\n{RuntimeInformation.RuntimeIdentifier}"
            : null
    );
    return failure is UsageException ? 2 : 1;
}
