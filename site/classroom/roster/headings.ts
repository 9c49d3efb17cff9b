/** What a column can be, and its headings in English, German, French, Spanish, Portuguese and a few more. */
const HEADINGS = {
  full: `Full name; Student name; Learner name; Display name; Name and surname; Vollständiger Name; Nom complet;
    Nom et prénom; Nom prénom; Prénom nom; Nombre completo; Nombre y apellidos; Apellidos y nombre; Apellidos y nombres;
    Apellidos, nombre; Nome completo; Nome do aluno; Name, Vorname; Last name, first name; First name / Last name;
    First name / Surname; Vorname / Nachname; Nombre / Apellido(s); Nome / Sobrenome; Volledige naam; Nome e cognome;
    Imię i nazwisko; ФИО; Полное имя; 姓名; 氏名`,
  /** The whole name, or whichever part of it has no column of its own. */
  name: "Name; Names; Nom; Nombre; Nombres; Nombre(s); Nome; Naam; Namn; Navn",
  person: `Student; Students; Learner; Pupil; Schüler; Schüler/in; Student/in; Studierende; Teilnehmer; Teilnehmer/in;
    Étudiant; Élève; Estudiante; Alumno; Alumno/a; Aluno; Estudante; Studente`,
  first: `First name; Given name; Given names; Forename; First; Student first name; Vorname; Prénom; Primeiro nome;
    Nome próprio; Voornaam; Förnamn; Fornavn; Imię; Имя; 名`,
  last: `Last name; Surname; Family name; Last; Student last name; Nachname; Familienname; Nom de famille; Apellido;
    Apellidos; Apellido(s); Primer apellido; Apellido paterno; Apellido 1; Sobrenome; Apelido; Último nome; Cognome;
    Achternaam; Efternamn; Etternavn; Nazwisko; Фамилия; 姓`,
  secondLast: "Segundo apellido; Apellido materno; Apellido 2",
  id: `ID; Identifier; Identifiant; Identificador; Identificativo; OrgDefinedId; Org Defined ID; Student ID; ID number;
    Student number; User ID; SIS User ID; Matrikelnummer; ID-Nummer; Numéro d'identification; Numéro étudiant; Matricule;
    Número de ID; Matrícula; Número de identificação`,
  username: `Username; Login; SIS Login ID; Benutzername; Anmeldename; Nom d'utilisateur; Nombre de usuario;
    Nome de usuário; Nome do usuário; Nome de utilizador; Identificação de usuário; Gebruikersnaam`,
  email: `Email; Email address; E-Mail-Adresse; Adresse de courriel; Courriel; Adresse e-mail; Dirección de correo;
    Correo; Correo electrónico; Endereço de email`,
  section: "Section; Abschnitt; Sección; Seção; Secção",
  status: "Status; Statut; Estado; Stato",
  grade: "Grade; Bewertung; Note; Calificación; Nota; Avaliação; Valutazione; Cijfer; Ocena; Оценка",
  maximum: `Maximum grade; Bestwertung; Note maximale; Calificación máxima; Nota máxima; Voto massimo; Valutazione massima;
    Maximumcijfer; Maximum cijfer; Максимальная оценка`,
  scale: "Scale; Skala; Barème; Escala",
  modified: `Last modified (grade); Zuletzt geändert (Bewertung); Dernière modification (note);
    Última modificación (calificación); Última modificação (nota)`,
  feedback: `Feedback comments; Feedback als Kommentar; Feedback par commentaires; Comentarios de retroalimentación;
    Comentários de feedback; Comentários de retorno; Feedback to Learner; Feedback to User`,
  feedbackFormat: "Feedback Format",
  downloaded: `Last downloaded from this course; Zuletzt aus diesem Kurs geladen; Dernier téléchargement depuis ce cours;
    Última descarga de este curso; Último download realizado neste curso`,
  endOfLine: "End-of-Line Indicator",
};

export type Role = keyof typeof HEADINGS;

const folded = (heading: string): string =>
  heading
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}]/gu, "");

const ROLES = new Map(
  // `entries` widens the keys to strings.
  (Object.entries(HEADINGS) as [Role, string][]).flatMap(([role, list]) =>
    list.split(";").map((heading) => [folded(heading), role] as const),
  ),
);

export const roleOf = (heading: string): Role | undefined => ROLES.get(folded(heading));

export const columnsOf = (header: readonly string[], ...roles: Role[]): number[] =>
  roles.flatMap((role) => header.flatMap((heading, column) => (roleOf(heading) === role ? [column] : [])));

/** The columns that make up a name, in the order of speech. They are unsure if others might do as well. */
export function nameColumnsOf(header: readonly string[]): { columns: number[]; isSure: boolean } {
  const of = (...roles: Role[]): number[] => columnsOf(header, ...roles);
  const [first, last, name, whole] = [of("first"), of("last"), of("name"), of("full")];
  const pair = (given: number[], family: number[]): ReturnType<typeof nameColumnsOf> => ({
    columns: [...given.slice(0, 1), ...family.slice(0, 1), ...of("secondLast")],
    isSure: given.length === 1 && family.length === 1,
  });
  if (first.length > 0 && last.length > 0) return pair(first, last);
  if (whole.length > 0) return { columns: whole.slice(0, 1), isSure: whole.length === 1 };
  if (first.length > 0) return pair(first, name);
  if (last.length > 0) return pair(name, last);
  const others = of("name", "person");
  return { columns: others.slice(0, 1), isSure: others.length === 1 };
}
