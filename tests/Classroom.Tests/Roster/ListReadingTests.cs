using System.Text;
using Classroom.Grains;
using Classroom.Web;

namespace Classroom.Tests.Roster;

[Trait("Area", "Teaching")]
public sealed class ListReadingTests
{
    private const string Jose = "José Pérez/00123/j@u.es/A";
    private const int Padded = 1;
    private const int Punctuated = 2;

    [Theory]
    [InlineData("\"First name\",\"Last name\",\"ID number\",\"Email address\",Groups\nJosé,Pérez,00123,j@u.es,\"A, B\"", Jose)]
    [InlineData("Nombre;Apellido(s);Número de ID;Dirección de correo;Grupos\r\nJosé;Pérez;00123;j@u.es;A, B\r\n", Jose)]
    [InlineData("Nome,Sobrenome,Número de identificação,Endereço de email,Grupos\nJosé,Pérez,00123,j@u.es,A", Jose)]
    [InlineData(" GRUPO \tcorreo\tNota\tapellidos\tNOMBRE\tdni\nA\tj@u.es\t7,5\tPérez\tJosé\t00123", Jose)]
    [InlineData("sep=;\nLista de clase, 2026\n\n;;;\nMatrícula;Alumno;Correo;Grupo\n\n00123;Pérez, José;j@u.es;A\n;;;\nTotal: 1", Jose)]
    [InlineData("First name,Surname,ID number,Institution,Email address,\"Quiz: 1 (Real)\"\nAna,Gil,7,,a@u.es,-", "Ana Gil/7/a@u.es")]
    [InlineData("Identifier,Full name,Email address,Status\nParticipant 81,Ana Gil,a@u.es,No submission", "Ana Gil//a@u.es")]
    [InlineData("Grupo;A\nNombre;Primer apellido;Segundo apellido\nAna;Gil;Sanz\nNombre;Primer apellido\nLi;Wu;", "Ana Gil Sanz | Li Wu")]
    [InlineData("Nombre,Número de ID,DNI\nAna Gil,,01234567Z", "Ana Gil/01234567Z")]
    [InlineData("Nombre,DNI,Matrícula\nAna Gil,01234567Z,b190", "Ana Gil/b190")]
    [InlineData("Name,ID\nAna Gil,\"=\"\"007\"\"\"\nLi Wu,'008", "Ana Gil/007 | Li Wu/008")]
    [InlineData("Name,Groups\nAna Gil,No groups\nLi Wu,\"G2\nG1\"", "Ana Gil | Li Wu///G2")]
    [InlineData("Nombre;;\nAna\u00A0 Gil;;\nJose\u0301 Paz;;", "Ana Gil | José Paz")]
    [InlineData("Surname, Name\nPérez García, José\n\"Gil, Ana\"", "José Pérez García | Ana Gil")]
    [InlineData("\"Apellidos, Nombre\"\n\"Pérez, José\"", "José Pérez")]
    [InlineData("Nombre\nPérez, José\nAna Gil", "José Pérez | Ana Gil")]
    [InlineData("Name,Email\nAna \"A\" O'Neil,a@u.es\n<b>Li</b>,l@u.es\n=1+A1,", "Ana \"A\" O'Neil//a@u.es | <b>Li</b>//l@u.es | =1+A1")]
    [InlineData("Pérez García, José\nde la Fuente, Ana\n", "José Pérez García | Ana de la Fuente")]
    [InlineData("\"Pérez, José\"\n\"Gil, Ana\"", "José Pérez | Ana Gil")]
    [InlineData("Matriculados 2026/27\n,\nPérez, José\nGil, Ana", "José Pérez | Ana Gil")]
    [InlineData("José Pérez\nAna Gil", "José Pérez | Ana Gil")]
    [InlineData("00123\tPérez, José\tj@u.es", "José Pérez/00123/j@u.es")]
    [InlineData("José Pérez,j@u.es", "José Pérez//j@u.es")]
    public void AListIsReadAsMoodleAndSpreadsheetsSaveIt(string text, string students) =>
        Assert.Equal(students, Lists.Read(text).Students());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void TheEncodingIsToldFromTheBytes(string name, bool isMarked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] file = [.. isMarked ? encoding.Preamble : [], .. encoding.GetBytes("Número de ID\tNombre\r\n01\tBegoña D’Ávila\r\n")];

        Assert.Equal("Begoña D’Ávila/01", Lists.Read(file).Students());
    }

    [Theory]
    [InlineData("ID number,Email address\n1,a@u.es", "list-no-names", 1)]
    [InlineData("Ana,Gil\nLi,Wu", "list-no-header", 1)]
    [InlineData("Ana;Gil;00123", "list-no-header", 1)]
    [InlineData("Lista de Clase\nPérez, José\nGil, Ana", "list-no-header", 1)]
    [InlineData("<html><body>Sign in</body></html>", "list-no-header", 1)]
    [InlineData("Name,Email,E-mail\nAna,a@u.es,b@u.es", "list-two-columns", 1)]
    [InlineData("Name,ID\nLi Wu,1\n\"Ana Gil,2\nEva Paz,3", "list-open-quote", 3)]
    [InlineData("sep=,\nName,ID\n\nGil, Ana,2", "list-extra-cells", 4)]
    [InlineData("Name,Email\na@u.es,Ana Gil", "list-bad-name", 2)]
    [InlineData("Apellidos y nombre\nPEREZ GARCIA JOSE", "list-name-order", 2)]
    [InlineData("Name;ID\nAna Gil;2,02312E+11", "list-rounded-id", 2)]
    [InlineData("Name\nJos‚ P‚rez", "list-encoding", 2)]
    [InlineData("Name\nJosÃ© PÃ©rez", "list-encoding", 2)]
    public void AnAmbiguousListIsRefusedWithItsRow(string text, string code, int row)
    {
        var reason = Assert.Throws<RefusedException>(() => Lists.Read(text)).Reason;

        Assert.Equal((code, $"{row}"), (reason.Code, reason.Arguments[0]));
    }

    [Fact]
    public void AnIdInAWorkbookIsReadAsItIsShown()
    {
        var file = Lists.Xlsx(
            ("List", [["Name", "ID"], ["A", "00123"], ["B", (124, Padded)], ["C", 202312345678], ["D", (1234, Punctuated)]]));

        Assert.Equal("A/00123 | B/00124 | C/202312345678 | D/000.012-34", Lists.Read(file).Students());
    }

    [Fact]
    public void TheListIsFoundAmongOtherSheets()
    {
        var file = Lists.Xlsx(
            ("Notes", [["Read this first"]]),
            ("hidden", [["Name", "ID", "Email"], ["Li Wu", 2]]),
            ("Marks", [["Name", "Mark"], ["Ana Gil", 7]]),
            ("List", [["Course"], [], ["Name", "ID"], ["Ana Gil", 1]]));

        Assert.Equal("Ana Gil/1", Lists.Read(file).Students());
    }

    [Fact]
    public void SheetsWithDifferentStudentsNeedAChoice()
    {
        var file = Lists.Xlsx(("A", [["Name"], ["Ana Gil"]]), ("B", [["Name"], ["Li Wu"]]));

        Assert.Equal("list-several-sheets", Refusal(file));
        Assert.Equal("Li Wu", Lists.Read(file, sheet: "B").Students());
    }

    [Fact]
    public void AWorkbookThatUnpacksPastTheLimitIsRefused() =>
        Assert.Equal("list-workbook-too-large", Refusal(Lists.Zip(("xl/workbook.xml", new string(' ', 17 << 20)))));

    [Fact]
    public void AFileWithTooManyRowsIsRefused() =>
        Assert.Equal("list-too-many-rows", Refusal([.. Enumerable.Range(0, ListTable.MostRows + 1).SelectMany(_ => "a\n"u8.ToArray())]));

    [Fact]
    public void AListWithMoreStudentsThanAClassMayHaveIsRefused()
    {
        var file = ListFile.Open("Name\nAna\nEva\nLi"u8.ToArray(), new() { StudentsPerClassroom = 2 });

        Assert.Equal("list-too-many", Assert.Throws<RefusedException>(() => file.Read()).Reason.Code);
    }

    [Fact]
    public void AFileThatIsNoListSaysWhy()
    {
        Assert.Equal("list-empty", Refusal([]));
        Assert.Equal("list-empty", Refusal("Name,ID\n"u8.ToArray()));
        Assert.Equal("list-format", Refusal("%PDF-1.7"u8.ToArray()));
        Assert.Equal("list-format", Refusal(Lists.Zip(("content.xml", ""))));
        Assert.Equal("list-damaged", Refusal(Lists.Xlsx(("A", [["Name"]]))[..200]));
    }

    private static string Refusal(byte[] file) => Assert.Throws<RefusedException>(() => Lists.Read(file)).Reason.Code;
}
