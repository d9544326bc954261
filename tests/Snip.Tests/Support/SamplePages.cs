using System.IO.Compression;
using System.Text;

namespace Snip.Tests.Support;

/// <summary>Man pages for made-up programs, one in each of the usual styles.</summary>
internal static class SamplePages
{
    public const string Pack = """
        .TH PACK 1
        .de XX
        Not text.
        ..
        .ie \n(.g .ds Aq \(aq
        .el .ds Aq ?
        .SH NAME
        pack \- a bundling \fButility\fR
        .SH SYNOPSIS
        .B pack
        [\fIOPTION\fR]... \fIFILE\fR...
        .SH DESCRIPTION
        .B pack
        keeps many files, e.g. photos, in one. It is old.
        .SH OPTIONS
        .TP
        .BR \-x ", " \-\^\-extract
        Extract a bundle\*(Aqs files.  Links are kept. \" a comment
        .TP
        .BI \-f " BUNDLE"
        .TQ
        \fB\-\-file\fR=\fIBUNDLE\fR
        Use this \s-1BUNDLE\s0.
        .IP "\fB\-z\fR, \fB\-\-squeeze\fR" 4
        Filter through
        .BR squeeze (1).
        .TP
        .B \-n, \-\-dry\-run
        Only show what would happen.
        .TP
        .B \-delete
        Delete the files; true if that worked.
        .TP
        .BI \-older " days"
        The file is so many days old.
        """;

    public const string Hop = """
        .Dd May 1, 2020
        .Dt HOP 8
        .Os
        .Sh NAME
        .Nm hop
        .Nd remote login client
        .Sh SYNOPSIS
        .Nm
        .Ar host
        .Op Ar command Op Ar argument ...
        .Sh DESCRIPTION
        .Nm
        is used to log into another machine.
        .Bl -tag -width Ds
        .It Fl l Ar user
        Logs in as
        .Ar user ,
        like
        .Xr login 1 .
        More.
        .It Fl L Xo
        .Ar port Ns : Ns Ar host
        .Xc
        Forwards a
        .Dq local
        port to the machine at the other end.
        .It Fl -quiet
        Says nothing.
        .El
        """;

    public const string Keep = """
        .TH KEEP 1
        .SH "NAME"
        keep \- the plain version tracker
        .SH "SYNOPSIS"
        \fIkeep\fR [\-C <path>] <command> [<args>]
        .SH "OPTIONS"
        .PP
        \-C <path>
        .RS 4
        Start in <path>\&.
        .RE
        .PP
        \-p, \-\-paginate
        .RS 4
        Use a pager\&.
        .RE
        .SH "COMMANDS"
        .PP
        \fBtidy\fR, \fBgc\fR
        .RS 4
        Removes unused objects\&. It is slow\&.
        .RE
        """;

    public const string KeepPush = """
        .TH KEEP-PUSH 1
        .SH "NAME"
        keep-push \- Update remote branches
        .SH "SYNOPSIS"
        \fIkeep push\fR [\-d] <remote>
        .SH "OPTIONS"
        .PP
        \fB\-d\fR
        .br
        \fB\-\-delete\fR
        .RS 4
        The listed branches are deleted from the remote\&.
        .RE
        .PP
        \-D
        .RS 4
        Shortcut for \fB\-\-delete \-\-force\fR\&.
        .RE
        .PP
        \-f, \-\-force
        .RS 4
        Skip the checks\&.
        .RE
        """;

    public static void Install(Home home)
    {
        home.Write("man/man1/pack.1", Pack);
        home.Write("man/man1/unpack.1", ".so man1/pack.1\n");
        home.Write("man/man8/hop.8", Hop);
        home.Write("man/man1/hop-add.1", ".SH NAME\nhop-add \\- add a key\n.SH SYNOPSIS\n.B hop-add\nfile\n");
        home.Write("man/man1/keep.1ssl.gz", Packed(Keep));
        home.Write("man/man1/keep-push.1.gz", Packed(KeepPush));
        home.Write("man/man1/lister.1", ".SH NAME\nlister \\- list folders\n");
        home.Write("man/man1/pager.1", ".SH NAME\npager \\- opposite of more\n");
    }

    public static byte[] Packed(string text)
    {
        using var bytes = new MemoryStream();
        using (var packer = new GZipStream(bytes, CompressionLevel.Fastest))
        {
            packer.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }
}
