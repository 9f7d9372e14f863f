#include "plugins/cis2/reader/steel/roles.h"

#include "core/sections/coded_names.h"

namespace gusset::cis2 {
namespace {

struct Word {
    std::string_view word;
    const char* className;
    const char* kind;
};

const char* classByDirection(Vec3 axis, Vec3 up)
{
    constexpr double slack = 10 * pi / 180;
    const double rise = std::asin(std::min(1.0, std::abs(dot(axis, up))));
    return rise < slack ? "Beam" : rise > pi / 2 - slack ? "Column" : "Member";
}

} // namespace

Role roleInWords(const std::string& words)
{
    std::string text = lowerCase(words);
    std::replace_if(
        text.begin(), text.end(), [](char c) { return c < 'a' || c > 'z'; }, ' ');
    std::vector<std::string> found = split(text, ' ');
    std::erase_if(found, [](const std::string& word) { return word.size() < 3; });
    // In order of precedence: a "column brace" is a brace, and a "beam column" a column.
    for (const Word& known : {Word{"brace", "Member", "BRACE"},
                              {"bracing", "Member", "BRACE"},
                              {"purlin", "Member", "PURLIN"},
                              {"girt", "Member", ""},
                              {"truss", "Member", ""},
                              {"tie", "Member", ""},
                              {"cable", "Member", ""},
                              {"stair", "Member", ""},
                              {"handrail", "Member", ""},
                              {"column", "Column", ""},
                              {"post", "Column", ""},
                              {"stanchion", "Column", ""},
                              {"joist", "Beam", "JOIST"},
                              {"lintel", "Beam", "LINTEL"},
                              {"beam", "Beam", ""},
                              {"girder", "Beam", ""},
                              {"rafter", "Beam", ""}})
        for (const std::string& word : found)
            if (word == known.word ||
                (word.ends_with('s') && std::string_view(word).substr(0, word.size() - 1) == known.word))
                return {known.className, known.kind};
    return {};
}

Role roleOf(const Instance& assembly)
{
    if (const Value type = assembly.find("linear_member_type"); type && !type.isEnumeration("undefined")) {
        Role role = roleInWords(type.enumeration());
        for (const Value use : assembly.find("beam_role"))
            if (const Role finer = roleInWords(use.enumeration()); finer.className == role.className)
                role.kind = finer.kind;
        return role.className.empty() ? Role{"Member"} : role;
    }
    if (const Value type = assembly.find("planar_member_type");
        type.isEnumeration("slab") || type.isEnumeration("wall"))
        return {type.isEnumeration("slab") ? "Slab" : "Wall"};
    for (const Name attribute : {Name("assembly_use"), Name("item_description")})
        if (Role role = roleInWords(assembly.find(attribute).text()); !role.className.empty())
            return role;
    return {};
}

void classify(Part& part, bool isPlate, bool isMainMember, const Role& role, Vec3 up)
{
    const bool isPlanarRole = role.className == "Slab" || role.className == "Wall";
    if (isPlate)
        part.className = isMainMember && isPlanarRole ? role.className : "Plate";
    else if (!isMainMember)
        part.className = "Member";
    else
        part.className =
            role.className.empty() || isPlanarRole ? classByDirection(part.placement.x, up) : role.className;
    part.role = part.className == role.className && isMainMember ? role.kind : "";
    if (sections::isJoistName(part.sectionName)) {
        part.className = "Beam";
        part.role = "JOIST";
    }
}

} // namespace gusset::cis2
