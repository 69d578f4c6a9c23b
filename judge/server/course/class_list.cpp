#include "class_list.h"

#include <set>

#include <array>
#include <map>
#include <utility>

#include "judge/basics/files/names.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/classroom/worksheet.h"

namespace pedra::judge::server {
namespace {

struct Columns {
  explicit Columns(const CsvRow& heading)
      : id(column_titled(heading, {"id", "matricula", "ra", "student id", "username", "login",
                                   "usuario", "no usp", "n° usp", "no. usp", "n. usp", "n usp",
                                   "nusp", "numero usp", "canvas_user_id"})),
        email(column_titled(heading, {"email", "e-mail", "email address", "e-mail address",
                                      "endereco de email", "endereco de e-mail"})),
        id_number(column_titled(heading, {"id number", "idnumber", "numero de identificacao"})),
        participant(column_titled(heading, {"identifier", "identificador"})),
        name(column_titled(heading, {"full name", "nome completo", "name", "nome", "first name",
                                     "firstname", "aluno", "student", "nome do aluno",
                                     "student name", "estudante", "discente", "nome do discente"})),
        surname(column_titled(heading, {"last name", "lastname", "surname", "sobrenome"})),
        role(column_titled(heading, {"role", "roles", "papel", "papeis", "funcao"})),
        team(column_titled(heading,
                           {"team", "equipe", "dupla", "grupo", "group", "team name", "group name",
                            "group_name", "nome da equipe", "nome do grupo", "groups", "grupos"})) {
    if (column_titled(heading, {"full name", "nome completo"})) surname.reset();
  }

  bool can_tell_who() const { return name && (id || email || id_number || participant); }

  // Of the columns that nothing is taken from, and of what Moodle's list leaves out.
  Text remark_on(const CsvRow& heading) const {
    std::vector<std::string> unused;
    for (std::size_t i = 0; i < heading.size(); ++i) {
      const std::array used = {id,   email, id ? Column() : id_number, participant, name, surname,
                               role, team};
      if (std::ranges::count(used, Column(i)) == 0 && !cell_in(heading, i).empty())
        unused.push_back(cell_in(heading, i));
    }
    const bool has_teachers = !role && surname && column_titled(heading, {"groups", "grupos"});
    return (unused.empty() ? Text() : tr("Columns that were not used: {}.", join(unused))) +
           (has_teachers ? tr("Moodle's list of participants has no roles, so any teacher in it is "
                              "added as a student. Change that under \"People\".")
                         : Text());
  }

  Column id, email, id_number, participant, name, surname, role, team;
};

// What a spreadsheet makes of a long number: "2.02E+09".
bool is_rounded_number(std::string_view id) {
  return contains(id, "E+") && id.find_first_not_of("0123456789.,E+") == std::string_view::npos;
}

// In the words of Moodle, Canvas and ourselves. Throws BadInput.
Role role_in_a_roster(const std::string& cell) {
  const std::string word = folded(cell);
  if (is_one_of(word,
                {"", "student", "studentenrollment", "aluno", "aluna", "estudante", "discente"}))
    return Role::student;
  if (is_one_of(word, {"instructor", "teacher", "editingteacher", "teacherenrollment", "professor",
                       "professora", "docente"}))
    return Role::instructor;
  if (is_one_of(word,
                {"assistant", "teaching assistant", "ta", "taenrollment", "non-editing teacher",
                 "tutor", "tutora", "monitor", "monitora", "assistente", "moderador"}))
    return Role::assistant;
  throw BadInput(tr("\"{}\" is not one of: {}", cell, "student, assistant, instructor"));
}

Enrolled read_row(const CsvRow& row, const Columns& columns) {
  const std::string name = cell_in(row, columns.name) + " " + cell_in(row, columns.surname);
  const auto words = split(name, " \t\r\n");
  Enrolled one{{.name = decoded_name(joined({words.begin(), words.end()}, " ")),
                .email = lower(cell_in(row, columns.email))},
               participant_number(cell_in(row, columns.participant))};
  one.person.role = role_in_a_roster(cell_in(row, columns.role));
  one.has_role = !cell_in(row, columns.role).empty();
  one.has_team = columns.team.has_value();
  one.person.team = decoded_name(cell_in(row, columns.team));
  if (!names_a_team(one.person.team)) one.in_place_of_team = std::exchange(one.person.team, "");
  std::string& id = one.person.id;
  // Moodle's ID number is optional, person by person.
  id = decoded_name(cell_in(row, columns.id ? columns.id : columns.id_number));
  if (columns.id || !id.empty()) return one;
  const std::string identifier = cell_in(row, columns.participant);
  if (!one.person.email.empty()) {
    id = one.person.email;
    one.known = Enrolled::Known::by_email;
  } else if (folded(identifier).starts_with("participant")) {
    id = one.participant;
    one.known = Enrolled::Known::by_number;
  } else {
    id = identifier;
  }
  return one;
}

// Moodle lists all of a person's groups in one cell, with commas, which a name may have too.
void leave_out_several_groups(std::vector<Enrolled>& list) {
  std::set<std::string> teams;
  for (const Enrolled& one : list) teams.insert(one.person.team);
  for (Enrolled& one : list) {
    const std::string cell = one.person.team;
    for (auto comma = cell.find(", "); comma != std::string::npos;
         comma = cell.find(", ", comma + 1)) {
      if (!teams.contains(cell.substr(0, comma)) && !teams.contains(cell.substr(comma + 2)))
        continue;
      one.in_place_of_team = cell;
      one.person.team.clear();
    }
  }
}

}  // namespace

Text fault_in(const Person& person) {
  if (person.id.empty()) return tr("{} has no id", person.name);
  if (person.name.empty()) return tr("{} has no name", person.id);
  if (const std::string all =
          person.id + " " + person.name + " " + person.email + " " + person.team;
      printable(all) != all || contains(all, "\ufffd"))
    return tr("\"{}\" holds a damaged or invisible character", trim(all));
  if (is_rounded_number(person.id))
    return tr("a spreadsheet has rounded the id {}; format the column as text", person.id);
  if (!is_fit_name(person.id) || person.name.size() > 300 ||
      person.email.size() + person.team.size() > 300) {
    return tr(
        "\"{}\" cannot be used: an id has up to 100 letters and no slash or leading dot, and "
        "a name or an email up to 300",
        person.id);
  }
  return {};
}

std::vector<Enrolled> read_class_list(std::string_view bytes, const std::string& path) {
  const Sheet sheet = read_sheet(
      bytes, path, [](const CsvRow& row) { return Columns(row).can_tell_who(); },
      tr("no row has the headings of a roster: name or nome, and one of id, matrícula and email."));
  const Columns columns(sheet.rows[sheet.heading]);
  std::vector<Enrolled> list;
  std::map<std::string, std::size_t> rows;
  sheet.read_rows(path, [&](const CsvRow& cells, std::size_t row) {
    Enrolled one = read_row(cells, columns);
    one.row = row;
    const Person& person = one.person;
    // Canvas has a row of points, and a student for teachers to try things as.
    if ((person.id.empty() && person.name.empty()) ||
        is_one_of(folded(person.name), {"points possible", "pontos possiveis", "student, test"}))
      return;
    if (const auto [first, is_new] = rows.try_emplace(folded(person.id), row); !is_new)
      throw BadInput(tr("the id {} is in row {} too", person.id, first->second));
    if (const Text fault = fault_in(person); !fault.empty()) throw BadInput(fault);
    list.push_back(std::move(one));
  });
  if (list.empty()) throw BadInput(tr("{} lists nobody", path));
  leave_out_several_groups(list);
  list.front().remark = columns.remark_on(sheet.rows[sheet.heading]);
  return list;
}

}  // namespace pedra::judge::server
