using System.Collections.Frozen;

namespace Classroom.Web;

/// <summary>What a column of a list holds.</summary>
internal enum ListField
{
    GivenName,
    Surname,
    SecondSurname,

    /// <summary>A whole name, with its given name first.</summary>
    FullName,

    /// <summary>A whole name, written "Surname, Name".</summary>
    SurnameAndName,

    /// <summary>A whole name. A comma in it shows that the surname comes first.</summary>
    Name,
    StudentId,
    Email,
    Group,
}

/// <summary>The headers that Moodle, student offices and lecturers give those columns, in English, Spanish and Portuguese.</summary>
internal static class ColumnNames
{
    // When a file has several columns for one field, the one that comes first here is read.
    private static readonly (ListField Field, string Headers)[] _headers =
    [
        (ListField.GivenName, "First name|First names|Given name|Given names|Forename|Forenames|First|Nombre de pila|Nome próprio"
            + "|Primeiro nome|Prenome|Name|Names|Nombre|Nombres|Nome|Nomes"),
        (ListField.Surname, "Last name|Last names|Surname|Surnames|Family name|Last|Apellidos|Apellido|Primer apellido|Apellido 1"
            + "|1er apellido|Apellido paterno|Sobrenome|Sobrenomes|Apelido|Apelidos|Último nome"),
        (ListField.SecondSurname, "Second surname|Segundo apellido|Apellido 2|2º apellido|2do apellido|Apellido materno"),
        (ListField.FullName, "First name / Last name|First name / Surname|First and last name|Name and surname|Name, Surname"
            + "|Nombre y apellidos|Nombre y apellido|Nombres y apellidos|Nombre / Apellidos|Nombre / Apellido|Nome e sobrenome"
            + "|Nome / Sobrenome|Nome e apelido|Nome / Apelido"),
        (ListField.SurnameAndName, "Surname, Name|Surname and name|Surname, First name|Last name, First name|Last, First"
            + "|Apellidos, Nombre|Apellido, Nombre|Apellidos, Nombres|Apellidos y nombre|Apellido y nombre|Apellidos y nombres"
            + "|Apellido y nombres|Sobrenome, Nome|Sobrenome e nome|Apelido, Nome"),
        (ListField.Name, "Full name|Student name|Nombre completo|Nombre del alumno|Nombre del estudiante|Nome completo|Nome do aluno"
            + "|Nome do(a) aluno(a)|Nome do estudante|Student|Students|Alumno|Alumnos|Alumno/a|Alumnado|Estudiante|Estudiantes|Aluno"
            + "|Alunos|Aluno(a)|Estudante|Estudantes|Discente|Participants|Participantes"),
        (ListField.StudentId, "ID number|Número de ID|Número ID|Nº de ID|Número de identificación|Número de identificação"
            + "|Número de identificação (ID)|Nº de identificação|Student ID|Student number|Student no|Matrícula"
            + "|Número de matrícula|Nº de matrícula|Nº matrícula|Núm. matrícula|Número de estudiante|Número de alumno"
            + "|Número de aluno|Nº de aluno"
            + "|Número de estudante|NIA|NIU|NIP|RA|DRE|Nº USP|Legajo|Expediente|Nº expediente|DNI|DNI/NIE|DNI/Pasaporte"
            + "|DNI/NIE/Pasaporte|NIF|NIE|RUT|Cédula|CPF|Documento|Identificación|Identificação|ID"),
        (ListField.Email, "Email address|Dirección de correo|Dirección de correo electrónico|Dirección email|Dirección de email"
            + "|Endereço de email|Email institucional|Correo institucional|Email|Mail|Correo electrónico|Correo|Correo-e"
            + "|Correio eletrónico|Endereço eletrônico"),
        (ListField.Group, "Groups|Group|Grupos|Grupo|Lab group|Grupo de prácticas|Grupo de laboratorio|Group 1"
            + "|Turma|Turmas|Comisión"),
    ];

    private static readonly FrozenDictionary<string, (ListField Field, int Rank)> _byKey = _headers
        .SelectMany(entry => entry.Headers.Split('|').Select((header, rank) => (Key: CellText.Key(header), Meaning: (entry.Field, rank))))
        .ToFrozenDictionary(entry => entry.Key, entry => entry.Meaning);

    /// <summary>Null for a header that is not known. A lower rank is preferred.</summary>
    public static (ListField Field, int Rank)? Meaning(string header) =>
        _byKey.TryGetValue(CellText.Key(header), out var meaning) ? meaning : null;
}
