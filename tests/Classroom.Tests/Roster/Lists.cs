using System.IO.Compression;
using System.Text;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;

namespace Classroom.Tests.Roster;

/// <summary>Class lists for tests. A student is written <c>name/id/email/group</c>, without the empty parts at the end.</summary>
internal static class Lists
{
    public static ListReading Read(byte[] file, string? sheet = null) => ListFile.Open(file, new Limits()).Read(sheet);

    public static ListReading Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    public static string Students(this ListReading reading) =>
        string.Join(" | ", reading.List.Students.Select(student => Written(student.Name, student.StudentId, student.Email, student.Group)));

    public static Task<ImportReport> Import(this TestClass lab, string text, bool isPreview = false) =>
        lab.Classrooms.ImportList(lab.Instructor, lab.Id, Read(text).List, isPreview);

    public static Task<RosterEntry[]> Entries(this TestClass lab) => lab.Classrooms.ReadList(lab.Instructor, lab.Id);

    public static async Task<string> Students(this TestClass lab) =>
        string.Join(" | ", (await lab.Entries()).Select(entry => Written(entry.Name, entry.StudentId, entry.Email, entry.Group)));

    /// <summary>A workbook with the parts that a reader needs. A cell is a text, a number, or a number and its format's index.</summary>
    public static byte[] Xlsx(params (string Name, object[][] Rows)[] sheets)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var names = sheets.Select((sheet, index) => $"""
            <sheet name="{sheet.Name}" sheetId="{index + 1}" r:id="s{index}" state="{(sheet.Name == "hidden" ? "hidden" : "visible")}"/>
            """);
        var links = sheets.Select((_, index) => $"""<Relationship Id="s{index}" Type="{Relationships}/worksheet" Target="{index}.xml"/>""");
        return Zip(
        [
            ("xl/workbook.xml", $"""
                <workbook xmlns="{Main}" xmlns:r="{Relationships}"><sheets>{string.Concat(names)}</sheets></workbook>
                """),
            ("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{string.Concat(links)}</Relationships>
                """),
            ("xl/styles.xml", $"""
                <styleSheet xmlns="{Main}">
                <numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="000\.000\-00"/></numFmts>
                <cellXfs><xf numFmtId="0"/><xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="165" applyNumberFormat="1"/></cellXfs>
                </styleSheet>
                """),
            .. sheets.Select((sheet, index) => ($"xl/{index}.xml", $"""
                <worksheet xmlns="{Main}"><sheetData>{string.Concat(sheet.Rows.Select(Row))}</sheetData></worksheet>
                """)),
        ]);
    }

    public static byte[] Zip(params (string Path, string Text)[] entries)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in entries)
            {
                using var entry = new StreamWriter(zip.CreateEntry(path).Open());
                entry.Write(text);
            }
        }

        return file.ToArray();
    }

    private static string Row(object[] cells, int row) =>
        $"""<row r="{row + 1}">{string.Concat(cells.Select((cell, column) => Cell($"{(char)('A' + column)}{row + 1}", cell)))}</row>""";

    private static string Cell(string place, object cell) => cell switch
    {
        string text => $"""<c r="{place}" t="inlineStr"><is><t>{text}</t></is></c>""",
        (int number, int style) => $"""<c r="{place}" s="{style}"><v>{number}</v></c>""",
        _ => $"""<c r="{place}"><v>{cell}</v></c>""",
    };

    private static string Written(params string?[] parts) => string.Join('/', parts).TrimEnd('/');
}
