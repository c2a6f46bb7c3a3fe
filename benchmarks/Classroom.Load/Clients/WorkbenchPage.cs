using Microsoft.Playwright;

namespace Classroom.Load;

/// <summary>A real workbench in Chromium. Times are taken inside the pages, so the driver's own delays do not count.</summary>
internal sealed class WorkbenchPage(Person person)
{
    private const string Script = """
        () => {
          const find = (id) => document.querySelector(`[data-testid=${id}]`);
          const now = () => performance.timeOrigin + performance.now();
          const step = () => Number(find("step-count").textContent.replace(/\D/g, ""));
          const shown = [];
          new MutationObserver(() => { while (shown.length <= step()) shown.push(now()); })
            .observe(find("step-count"), { childList: true, characterData: true, subtree: true });
          window.bench = {
            async click(count, period) {
              const [first, start, clicked] = [step() + 1, now(), []];
              for (let i = 0; i < count; i++) {
                await new Promise((resolve) => setTimeout(resolve, start + i * period - now()));
                clicked.push(now());
                find("step").click();
              }
              return [first, ...clicked];
            },
            async shown(first, count) {
              while (shown.length < first + count) await new Promise((resolve) => setTimeout(resolve, 50));
              return shown.slice(first, first + count);
            },
          };
        }
        """;

    private IPage Page => person.Page;

    public static async Task<WorkbenchPage> OpenAsStudent(Campus campus, Browsers browsers, Lab lab, Seat seat)
    {
        var student = campus.Own(await browsers.PersonAsync(campus.Nodes[0]));
        await student.Page.Context.AddCookiesAsync([new() { Name = $"ens-seat-{lab.Id}", Value = seat.Token, Url = student.Server.Url }]);
        return await Open(student, $"/lab/{lab.Id}");
    }

    public static async Task<WorkbenchPage> OpenAsWatcher(Campus campus, Browsers browsers, Lab lab, Seat seat)
    {
        var instructor = campus.Own(await browsers.PersonAsync(campus.Nodes[^1]));
        await instructor.SignInAsync(campus.Instructor);
        return await Open(instructor, $"/classes/{lab.Id}/sessions/{seat.SessionId}");
    }

    /// <summary>Clicks Step on a fixed schedule, and times each click until <paramref name="watcher"/>'s DOM shows it.</summary>
    public async Task<Samples> Step(int count, int periodMilliseconds, WorkbenchPage watcher)
    {
        var clicks = await Page
            .EvaluateAsync<double[]>("([count, period]) => bench.click(count, period)", new[] { count, periodMilliseconds });
        var shown = await watcher.Page
            .EvaluateAsync<double[]>("([first, count]) => bench.shown(first, count)", new[] { (int)clicks[0], count })
            .WaitAsync(Eventually.Patience);
        var latencies = new Samples();
        shown.Zip(clicks.Skip(1), (seen, clicked) => seen - clicked).ToList().ForEach(latencies.Add);
        return latencies;
    }

    private static async Task<WorkbenchPage> Open(Person person, string path)
    {
        await person.Page.GotoAsync(path);
        await person.Page.Locator(".monaco-editor .view-line").First.WaitForAsync();
        await person.Page.EvaluateAsync(Script);
        return new(person);
    }
}
