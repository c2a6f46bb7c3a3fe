using System.Net;
using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;

namespace Classroom.Tests.Roster;

[Trait("Area", "Teaching")]
public sealed class ImportTests(ClassroomApp app)
{
    private const string Header = "Name,ID,Email,Group\n";

    [Theory]
    [InlineData("Ana,1,a@u,A", "Ana Gil,1,gil@u,B", "Ana Gil/1/gil@u/B")]
    [InlineData("Ana,1,a@u,A", "Ana Gil,2,A@U,", "Ana Gil/2/A@U")]
    [InlineData("Ana,1,a@u", "Ana,,,A", "Ana/1/a@u/A")]
    [InlineData("José\nAna", "JOSE\nAna,7", "JOSE | Ana/7")]
    [InlineData("Ana,00123", "Ana,123", "Ana/00123")]
    [InlineData("Ana,1\nAna,2", "Ana,2,,B\nAna,1,,A", "Ana/2//B | Ana/1//A")]
    [InlineData("Ana,1,a@u\nLi,2,l@u", "Ana,1,l@u\nLi,2,a@u", "Ana/1/l@u | Li/2/a@u")]
    [InlineData("Ana,1\nEva,2\nLi,3", "Eva Paz,2", "Ana/1 | Eva Paz/2 | Li/3")]
    public async Task ImportingAgainUpdatesTheSameSeats(string first, string second, string students)
    {
        await using var lab = await TestClass.Create(app);
        await lab.Import(Header + first);
        var seats = (await lab.Entries()).Select(entry => entry.SessionId).Order();

        await lab.Import(Header + second);

        Assert.Equal(students, await lab.Students());
        Assert.Equal(seats, (await lab.Entries()).Select(entry => entry.SessionId).Order());
    }

    [Theory]
    [InlineData("Zoe\nAna", "Li\nEva", "Zoe | Ana | Li | Eva")]
    [InlineData("Ana\nLi\nZoe", "Ana\nEva\nZoe", "Ana | Li | Eva | Zoe")]
    [InlineData("Ana,,,G1", "Li,,,g1", "Ana///G1 | Li///G1")]
    [InlineData("Ana,1", "Ana,2", "Ana/1 | Ana/2")]
    [InlineData("Ana,1", "Li,2,,A\nLi,2,,B", "Ana/1 | Li/2//A")]
    public async Task NewStudentsAreAddedInTheListsOrder(string first, string second, string students)
    {
        await using var lab = await TestClass.Create(app);
        await lab.Import(Header + first);

        await lab.Import(Header + second);

        Assert.Equal(students, await lab.Students());
    }

    [Theory]
    [InlineData("Eva,7\nZoe,7", "list-same-id")]
    [InlineData("Eva,7,e@u\nZoe,8,E@u", "list-same-email")]
    [InlineData("Eva\nEVA", "list-same-name")]
    [InlineData("Eva\nAna", "list-namesakes")]
    [InlineData("Eva\nAna,1,other@u", "list-email-taken")]
    [InlineData("Eva\n,9", "list-name-missing")]
    [InlineData("Eva\nZoe,9,none", "list-bad-email")]
    [InlineData("Eva\nMaria da Conceição Aparecida dos Santos Oliveira Albuquerque Neta", "list-cell-too-long")]
    public async Task AnAmbiguousListNamesItsRowAndChangesNothing(string rows, string code)
    {
        await using var lab = await TestClass.Create(app);
        await lab.Import(Header + "Ana,1\nAna,2,other@u");

        var reason = (await Assert.ThrowsAsync<RefusedException>(() => lab.Import(Header + rows))).Reason;

        Assert.Equal((code, "3"), (reason.Code, reason.Arguments[0]));
        Assert.Equal("Ana/1 | Ana/2/other@u", await lab.Students());
    }

    [Fact]
    public async Task AStudentWhoJoinedByNameKeepsTheirSeat()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Join("Visitor");
        var jose = await lab.Join("jose  perez");

        await lab.Import("Apellidos;Nombre;DNI\nPérez;José;1");

        Assert.Equal("José Pérez/1 | Visitor", await lab.Students());
        Assert.Equal("José Pérez", (await lab.Sessions.Identify(jose.Actor, jose.Id))?.Name);
    }

    [Fact]
    public async Task AListWithNoGroupsLeavesThem()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Import(Header + "Ana,1,,A");

        var report = await lab.Import("Name,ID\nAna,1");

        Assert.Equal((1, "Ana/1//A"), (report.Unchanged, await lab.Students()));
    }

    [Fact]
    public async Task ARemovedStudentIsNeitherReadmittedNorAddedAgain()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Import(Header + "Ana,1");
        await lab.Do(new ClassCommand.RemoveStudent((await lab.Entries())[0].SessionId));

        var report = await lab.Import(Header + "Ana,1");

        Assert.True(report.Students[0].IsRemoved);
        Assert.Empty(await lab.Entries());
    }

    [Fact]
    public async Task APreviewChangesNothing()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Join("Ana");
        await lab.Join("Eva");

        var report = await lab.Import(Header + "Ana,1\nLi,2", isPreview: true);

        Assert.Equal((1, 1, 1), (report.Added, report.Updated, report.NotInFile));
        Assert.Equal("Ana | Eva", await lab.Students());
    }

    [Fact]
    public async Task AListCannotOverfillTheClass()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Join("Visitor");
        var rows = Enumerable.Range(1, new Limits().StudentsPerClassroom).Select(number => $"Ana {number},{number}\n");

        var refused = await Assert.ThrowsAsync<RefusedException>(() => lab.Import(Header + string.Concat(rows)));

        Assert.Equal("list-overfills-class", refused.Reason.Code);
    }

    [Theory]
    [InlineData("X1", null, "student-id-taken")]
    [InlineData(null, "A@u", "email-taken")]
    [InlineData(null, "none", "bad-email")]
    public async Task TypedDetailsFollowTheRulesOfAList(string? id, string? email, string code)
    {
        await using var lab = await TestClass.Create(app);
        await lab.Import(Header + "Ana,x1,a@u");
        var li = await lab.Join("Li");

        Assert.Equal(code, await lab.Refusal(new ClassCommand.SetStudentDetails(li.Id, id, email)));
    }

    [Fact]
    public async Task TheRouteTakesAFileAndListsItsStudents()
    {
        var marta = await app.CreateInstructorAsync();
        await using var lab = await TestClass.Create(app, instructor: Actor.Staff(marta.Id, marta.Name));
        using var client = app.Client(marta.Token);
        var path = $"/api/v1/classrooms/{lab.Id}/roster";

        using var posted = await client.PostAsync(path, new ByteArrayContent(Lists.Xlsx(("A", [["Name", "ID"], ["Gil, Ana", "007"]]))));

        Assert.Equal(HttpStatusCode.OK, posted.StatusCode);
        Assert.Equal(
            $$"""[{"sessionId":"{{(await lab.Entries())[0].SessionId}}","name":"Ana Gil","studentId":"007","email":null,"group":null}]""",
            await client.GetStringAsync(path));
    }

    [Fact]
    public async Task TheRouteRefusesALargeFileAndNamesTheLimit()
    {
        var marta = await app.CreateInstructorAsync();
        await using var lab = await TestClass.Create(app, instructor: Actor.Staff(marta.Id, marta.Name));
        using var client = app.Client(marta.Token);
        var limit = new Limits().ListBytes;

        using var posted = await client.PostAsync($"/api/v1/classrooms/{lab.Id}/roster", new ByteArrayContent(new byte[limit + 1]));

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, posted.StatusCode);
        Assert.Contains($"limit of {limit} bytes", await posted.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("grades.csv")]
    [InlineData("exercises/EXERCISE/grades.csv")]
    public async Task GradesEndWithIdsAndGroupsOnceTheClassHasThem(string file)
    {
        var marta = await app.CreateInstructorAsync();
        await using var lab = await TestClass.Create(app, instructor: Actor.Staff(marta.Id, marta.Name));
        using var client = app.Client(marta.Token);
        var path = $"/api/v1/classrooms/{lab.Id}/{file.Replace("EXERCISE", await lab.Open())}";
        var ana = await lab.Join();
        var before = (await client.GetStringAsync(path)).Split("\r\n");

        await lab.Do(new ClassCommand.SetStudentDetails(ana.Id, "007", Group: "A"));

        Assert.EndsWith(",Note", before[0]);
        Assert.Equal($"{before[0]},ID number,Group\r\n{before[1]},007,A\r\n", await client.GetStringAsync(path));
    }
}
