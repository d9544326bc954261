namespace Snip.Core.Search.Matching;

/// <summary>The words that people use for the same thing at a shell, and the commands that do it.</summary>
internal static class Synonyms
{
    // Words before a colon mean the same; those after it are only related to them.
    private const string Table = """
        folder directory dir: path mkdir cd pwd subdirectory
        subfolder subdirectory subdir: recursive directory folder
        remove delete rm del erase: clear drop purge wipe discard destroy prune clean unlink uninstall rmdir unset strip
        clean cleanup prune purge: clear remove delete unused
        clear wipe flush: empty reset erase clean
        show display print view: list see get output echo cat dump report inspect
        list ls enumerate: show display print view get
        find search locate lookup: grep look query match filter scan discover
        create make new: generate add init initialize build mkdir touch
        generate produce: create make build random
        initialize init: create setup start new scaffold
        copy cp duplicate: clone rsync scp transfer backup
        move mv: rename relocate transfer
        rename mv: change name
        run execute exec: launch start invoke call perform
        start launch begin: run open boot
        stop kill terminate: halt end quit abort cancel shutdown pkill killall close
        quit exit: leave close stop
        restart reboot: reload
        shutdown poweroff halt: power off
        change modify alter: edit set update switch adjust
        edit modify: change editor
        update upgrade: refresh latest newer
        replace substitute: sed swap change tr
        download fetch: get retrieve pull curl wget save grab
        get retrieve obtain: fetch show display print
        upload push: send publish put
        send transmit: post transfer
        extract unpack decompress uncompress unzip untar unarchive: gunzip expand
        compress zip pack: archive gzip tar bzip2 xz shrink
        archive tarball: tar zip
        convert transform: turn translate transcode encode export change
        check verify validate: test inspect lint confirm
        compare diff difference: cmp comm
        merge combine join concatenate concat: cat append
        split divide: cut separate chunk
        sort order: arrange rank
        count number: wc total many amount
        size big large: du space usage bytes
        biggest largest: size big large
        small tiny: size less
        disk drive: storage volume partition df filesystem device
        memory ram: mem free
        cpu processor: core
        process proc: ps pid program task
        program application app: command tool executable binary software
        package pkg: library dependency module software
        dependency dep: package requirement
        install setup: add
        uninstall: remove delete
        permission chmod perm: mode rights access privilege executable
        owner chown ownership: user own
        user account username: login
        password passphrase passwd: secret credential
        login signin: authenticate log auth
        authenticate auth authentication: login credential
        root superuser sudo admin administrator: privilege
        image picture photo pic img: png jpg jpeg
        video movie: clip mp4
        audio sound: music mp3 volume
        screenshot: capture screen
        text string: word pattern content
        pattern regex regexp: match expression grep glob
        line row: record
        column field: cut awk
        character char: letter symbol
        contain include: match having
        exclude ignore skip omit: except without
        recursive recursively: subdirectory tree under
        first head: top beginning start
        last tail: end latest recent bottom
        latest newest recent: last new
        previous prior: last earlier back
        old older: ago mtime
        modified changed: mtime edited updated
        empty blank: zero
        unique uniq distinct: duplicate dedupe
        reverse invert: backwards flip
        undo revert rollback: reset restore
        restore recover: undo
        save store write: output export keep
        link symlink: symbolic ln shortcut
        hidden dotfile: dot
        extension suffix: ext type
        filename basename: name
        current present: working here pwd
        all every: each entire whole everything
        multiple several many: batch
        specific specified given particular certain: custom
        information info detail: metadata stats status describe property
        statistic stats: metric summary
        status state: health
        help usage: manual documentation man
        documentation doc manual: man help
        configuration config setting conf cfg: preference option
        environment env: variable
        variable var: env
        argument arg parameter param: option flag
        repository repo: project
        database db: sql table
        kubernetes k8s kubectl kube: cluster pod
        vm: virtual machine
        server host: machine remote hostname computer
        machine computer: system host pc
        service daemon: systemctl unit
        network net: internet connection interface
        wifi wireless wlan: wi network
        website site webpage: url web page
        url uri: link address
        connect attach: ssh join
        tunnel: forward proxy ssh
        disconnect detach: unmount
        unmount umount: eject
        monitor watch: follow track observe live tail
        log journal: history
        enable activate: on
        disable deactivate: off
        increase raise: up
        decrease reduce lower: down shrink
        resize scale: size shrink dimension
        hash checksum digest: md5 sha256 sha1 sum md5sum sha256sum
        encrypt encryption: cipher gpg
        certificate cert: ssl tls x509
        date time timestamp: clock day
        schedule cron: crontab timer
        wait sleep: pause delay
        pause suspend: sleep
        resume continue: unpause
        sync synchronize: rsync mirror
        compile build: make
        format pretty prettify beautify: indent
        calculate compute: sum
        quiet silent: suppress
        error failure: fail problem issue
        fix repair: correct
        temporary temp tmp:
        uppercase upper: capital
        lowercase lower:
        terminal console tty: shell
        email mail: message
        stdout output: print
        stdin input: pipe
        benchmark measure: speed performance
        random shuffle: shuf
        """;

    /// <summary>
    /// The stems that stand for the same as a word, and those that are related to it, by their hashes.
    /// </summary>
    public static (List<uint> Same, List<uint> Related) Of(string word)
    {
        var same = new List<uint>();
        var related = new List<uint>();
        var stem = Stemmer.Stem(word);
        if (stem.Length < 2)
        {
            return (same, related);
        }

        // Stemming the whole table would cost more than the search, so only lines with the stem's start are looked at.
        var start = stem.AsSpan(0, Math.Min(3, stem.Length));
        foreach (var line in Table.AsSpan().EnumerateLines())
        {
            if (line.Contains(start, StringComparison.Ordinal) && line.ToString().Split(':') is [var left, var right])
            {
                var equals = left.Split(' ');
                var near = right.Split(' ', StringSplitOptions.RemoveEmptyEntries);
                bool IsTheWord(string other) => other[0] == stem[0] && Stemmer.Stem(other) == stem;
                if (equals.Any(IsTheWord))
                {
                    same.AddRange(equals.Select(Stemmer.Hash));
                    related.AddRange(near.Select(Stemmer.Hash));
                }
                else if (near.Any(IsTheWord))
                {
                    related.AddRange(equals.Select(Stemmer.Hash));
                }
            }
        }

        return (same, related);
    }
}
