using Snip.Screens;
using Snip.Terminal;

namespace Snip.Tests.Screens;

public sealed class QuestionTests
{
    [Theory]
    [InlineData("enter", "", "no")]
    [InlineData(Key.Typed, "Y", "yes")]
    [InlineData(Key.Typed, "x", null)]
    [InlineData(Key.Typed, "yes, pasted", null)]
    public void Enter_gives_the_first_answer_and_a_letter_its_own(string key, string text, string? answer)
    {
        var question = new Question(new Line("Sure?"), "no", "yes");
        question.Step(new Key(key, text));
        Assert.Equal(answer, question.Answer);
    }

    [Fact]
    public void Any_key_but_a_refresh_closes_a_notice()
    {
        var notice = Question.Notice("it broke");
        notice.Step(Key.Refresh);
        Assert.False(notice.IsDone);
        Assert.Equal(["  snip: it broke", "  Press any key."], notice.DrawnRows());
        notice.PressKeys("down");
        Assert.True(notice.IsDone);
    }

    [Fact]
    public void A_long_text_scrolls_above_the_answers()
    {
        var question = new Question(new Line("a\nb\nc\nd"), "no", "yes");
        Assert.Equal(["  a", "  b", "  … 2 more lines (↓)", "  enter/n no  y yes"], question.DrawnRows(rows: 4));
        question.PressKeys("down down");
        Assert.Equal(["  b", "  c", "  d", "  enter/n no  y yes"], question.DrawnRows(rows: 4));
    }
}
