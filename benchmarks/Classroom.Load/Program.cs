using System.CommandLine;
using Classroom.Load;

var students = Bounded("--students", "Students who step twice a second and save every ten.", 1_000, most: 10_000);
var seconds = Bounded("--seconds", "How long to measure, after a warm-up.", 30, most: 3_600);
var nodes = Bounded("--nodes", "1 for SQLite; 2 for a cluster with PostgreSQL and Redis.", 1, most: 2);
var viewers = Bounded("--viewers", "Students who follow the projected run.", 300, most: 999);
var pages = Bounded("--pages", "Workbench pages to open.", 20, most: 100);
var collected = Bounded("--students", "Students whose five exercises are collected.", 300, most: 999);
var noBrowser = new Option<bool>("--no-browser") { Description = "Leave out the two Chromium pages." };
var json = new Option<bool>("--json") { Description = "Print the figures as one JSON object.", Recursive = true };

var follow = new Command("follow", "One run followed by a whole class.") { viewers, seconds };
follow.SetAction(line => Report(line, Following.Measure(line.GetValue(viewers), line.GetValue(seconds))));

var browser = new Command("pages", "Latency, CPU time and memory of real workbench pages on an idle server.") { pages };
browser.SetAction(line => Report(line, WorkbenchPages.Measure(line.GetValue(pages))));

var memory = new Command("memory", "Memory of a typical session on each machine.");
memory.SetAction(line => Report(line, SessionMemory.Measure()));

var failover = new Command("failover", "How long students wait after one of two nodes is killed.");
failover.SetAction(line => Report(line, Failover.Measure()));

var collect = new Command("collect", "A sheet falls due for a whole class while its wall is watched.") { collected };
collect.SetAction(line => Report(line, Collecting.Measure(line.GetValue(collected))));

var hall = new RootCommand("Starts a server on loopback and loads it with a lecture hall of real SignalR clients.")
{
    students, seconds, nodes, noBrowser, json, follow, browser, memory, failover, collect,
};
hall.SetAction(line => Report(
    line, LectureHall.Measure(line.GetValue(students), line.GetValue(seconds), line.GetValue(nodes), !line.GetValue(noBrowser))));
return await hall.Parse(args).InvokeAsync();

async Task Report(ParseResult line, Task<Figures> measuring) => Console.WriteLine((await measuring).Format(line.GetValue(json)));

static Option<int> Bounded(string name, string description, int usual, int most)
{
    var option = new Option<int>(name) { Description = description, DefaultValueFactory = _ => usual };
    option.Validators.Add(given =>
    {
        if (given.Tokens is [var token] && int.TryParse(token.Value, out var number) && (number < 1 || number > most))
        {
            given.AddError($"{name} must be from 1 to {most}.");
        }
    });
    return option;
}
