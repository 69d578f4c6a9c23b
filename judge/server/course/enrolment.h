#pragma once

#include "class_list.h"
#include "judge/server/store/secrets.h"

namespace pedra::judge::server {

struct Enrolment {
  std::vector<Person> added;
  std::vector<Text> remarks;         // whatever the instructor should check
  std::vector<Text> doubtful_teams;  // to be confirmed before the transaction is committed
};

// Adds the list's new people, and brings the others' names, emails, teams and roles up to date. An
// instructor is never changed. Throws BadInput with each row that would give one person's account
// to another.
Enrolment enrol(Session& transaction, const std::vector<Enrolled>& list);

// Adds one with the id "instructor", unless the course has any.
std::optional<Person> first_instructor(Session& transaction, Language language);

struct PersonalLink {
  Person owner;
  std::string address;
};

// Each ends its owner's other credentials. They start with `site`.
std::vector<PersonalLink> new_links(Session& transaction, const std::vector<Person>& people,
                                    const std::string& site,
                                    const std::string& secret = new_token());

// Those made from that secret, which is not stored. So whoever has it can see them again.
std::vector<PersonalLink> unspent_links(Session& session, const std::string& site,
                                        const std::string& secret);

// For a mail merge.
std::string links_csv(const std::vector<PersonalLink>& links);

}  // namespace pedra::judge::server
