using CsCheck;
using Snip.Core.Documents;
using Snip.Core.Merging;
using Snip.Sync.Merging;

namespace Snip.Tests.Sync.Merging;

public sealed class LedgerTests
{
    private const long Alpha = 0xa;
    private const long Beta = 0xb;
    private const int Fingerprints = 8;

    // A machine's ledger after some removals (true) and returns (false).
    private static readonly Gen<Ledger> AnyLedger = Gen.Select(Gen.Long[0, Fingerprints], Gen.Bool)
        .List[0, 30]
        .Select(steps =>
        {
            var ledger = new Ledger();
            foreach (var (fingerprint, isRemoval) in steps)
            {
                Action<long> mark = isRemoval ? ledger.MarkGone : ledger.MarkPresent;
                mark(fingerprint);
            }

            return ledger;
        });

    [Fact]
    public void What_was_never_removed_is_present_and_takes_no_entry()
    {
        var ledger = new Ledger();
        ledger.MarkPresent(Alpha);

        Assert.False(ledger.IsGone(Alpha));
        Assert.Equal("# snip-sync 1:\n", ledger.ToString());
    }

    [Fact]
    public void The_count_rises_with_each_removal_and_return_but_not_with_a_repeat()
    {
        var ledger = new Ledger();
        ledger.MarkGone(Alpha);
        ledger.MarkGone(Alpha);
        ledger.MarkGone(Beta);
        ledger.MarkPresent(Beta);

        Assert.True(ledger.IsGone(Alpha));
        Assert.False(ledger.IsGone(Beta));
        Assert.Equal("# snip-sync 1: a=2 b=3\n", ledger.ToString());
    }

    [Fact]
    public void A_return_wins_over_the_removal_that_another_machine_still_knows()
    {
        var stale = new Ledger();
        stale.MarkGone(Alpha);
        var current = stale.Copy();
        current.MarkPresent(Alpha);

        stale.Absorb(current);

        Assert.False(stale.IsGone(Alpha));
    }

    [Fact]
    public void Insisting_wins_over_a_removal_made_at_the_same_moment()
    {
        var remover = new Ledger();
        remover.MarkGone(Alpha);
        var keeper = new Ledger();
        keeper.InsistOnPresent(Alpha);

        remover.Absorb(keeper);

        Assert.False(remover.IsGone(Alpha));
    }

    [Fact]
    public void Machines_agree_in_whatever_order_they_hear_from_each_other() =>
        Gen.Select(AnyLedger, AnyLedger, AnyLedger)
            .Sample(
                (one, two, three) => Joined(one, two, three) == Joined(three, one, two, one),
                seed: "000000000001",
                iter: 200,
                threads: 1
            );

    [Fact]
    public void A_ledger_comes_back_from_the_end_of_a_file() =>
        AnyLedger.Sample(
            ledger =>
            {
                var stored = Ledger.Split("- command: ls\n" + ledger);
                Assert.Equal("- command: ls\n", stored.Text);
                Assert.Equal(ledger.ToString(), stored.Ledger.ToString());
            },
            seed: "000000000001",
            iter: 200,
            threads: 1
        );

    [Theory]
    [InlineData("a=two")]
    [InlineData("a=-2")]
    [InlineData("a=0")]
    [InlineData("a=2000000000")]
    [InlineData("=2")]
    public void A_damaged_entry_removes_nothing_and_spares_the_others(string entry)
    {
        var ledger = Ledger.Split($"# snip-sync 1: {entry} b=2\n").Ledger;

        Assert.False(ledger.IsGone(Alpha));
        Assert.True(ledger.IsGone(Beta));
    }

    [Fact]
    public void The_seal_tells_an_edit_on_the_website_from_a_new_layout()
    {
        static List<MergeItem> Items(string text) => CollectionContents.Of(CollectionDocument.Parse(text, "main.yaml"));
        var ledger = Ledger.Split(Ledger.Seal(Items("- command: ls\n"))).Ledger;

        Assert.True(ledger.IsAsUploaded(Items("- {command: 'ls'}\n")));
        Assert.False(ledger.IsAsUploaded(Items("- command: ls -l\n")));
    }

    private static string Joined(params Ledger[] ledgers)
    {
        var all = new Ledger();
        Array.ForEach(ledgers, all.Absorb);
        return all.ToString();
    }
}
