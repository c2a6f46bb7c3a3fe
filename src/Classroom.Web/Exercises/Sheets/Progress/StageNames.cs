namespace Classroom.Web;

/// <summary>The word and the CSS class of each stage, which the tiles and the chart share.</summary>
internal static class StageNames
{
    public static string Label(this ExerciseStage stage) => stage switch
    {
        ExerciseStage.Done => SheetText.StageDone,
        ExerciseStage.Partial => SheetText.StagePartial,
        ExerciseStage.Failing => SheetText.StageFailing,
        ExerciseStage.Started => SheetText.NotChecked,
        _ => SheetText.StageNotStarted,
    };

    public static string CssClass(this ExerciseStage stage) => stage switch
    {
        ExerciseStage.Done => "stage done",
        ExerciseStage.Partial => "stage partial",
        ExerciseStage.Failing => "stage failing",
        ExerciseStage.Started => "stage started",
        _ => "stage",
    };
}
