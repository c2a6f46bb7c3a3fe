using System.Globalization;

namespace Classroom.Web;

/// <summary>Points as the reader's language writes them.</summary>
internal static class PointsText
{
    private const string NoMark = "–";

    public static string Of(decimal? points) => points?.ToString("0.##", CultureInfo.CurrentCulture) ?? NoMark;

    public static string OutOf(decimal? points, decimal most) => $"{Of(points)} / {Of(most)}";

    /// <summary>Such as <c>8.5 / 10, 1 comment</c>.</summary>
    public static string Summary(SheetMark mark) => mark.Exercises.Sum(exercise => exercise.Comments.Count) switch
    {
        0 => OutOf(mark.Points, mark.OutOf),
        1 => MarkText.WithOneComment.With(OutOf(mark.Points, mark.OutOf)),
        var count => MarkText.WithComments.With(OutOf(mark.Points, mark.OutOf), count),
    };
}
