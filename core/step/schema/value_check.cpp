#include "core/step/schema/value_check.h"

#include "core/step/schema/notices.h"
#include "core/step/strings.h"

#include <algorithm>

namespace gusset::schema {

namespace {

namespace syntax = step::syntax;
using syntax::Token;
using Kind = Type::Kind;

std::string nameOf(const Type& type)
{
    if (!type.name.empty())
        return std::string(type.name);
    return type.kind == Kind::List ? tr("a list") : "STRING";
}

std::string describeValue(const char* value)
{
    switch (syntax::tokenAt(value)) {
    case Token::Integer:
        return tr("an integer");
    case Token::Real:
        return tr("a real");
    case Token::String:
        return tr("a string");
    case Token::Binary:
        return tr("a binary");
    case Token::Enumeration:
        return tr("an enumeration item");
    case Token::Reference:
        return tr("a reference");
    case Token::List:
        return tr("a list");
    case Token::Typed:
        return upperCase(syntax::keywordAt(value)) + "(...)";
    default:
        return std::string(syntax::spelling(value));
    }
}

bool tokenFits(Token token, Kind kind)
{
    switch (token) {
    case Token::Integer:
        return kind == Kind::Integer || kind == Kind::Number;
    case Token::Real:
        return kind == Kind::Real || kind == Kind::Number;
    case Token::String:
        return kind == Kind::String;
    case Token::Binary:
        return kind == Kind::Binary;
    case Token::Enumeration:
        return kind == Kind::Enumeration;
    case Token::Reference:
        return kind == Kind::Entity || kind == Kind::Select;
    case Token::List:
        return kind == Kind::List;
    case Token::Typed:
        return kind == Kind::Select;
    default:
        return false;
    }
}

bool isStandardReal(std::string_view real)
{
    const std::size_t point = real.find('.');
    return point != real.npos && point > 0 && syntax::isDigit(real[point - 1]) && real.find('e') == real.npos;
}

std::size_t characterCount(std::string_view utf8)
{
    return static_cast<std::size_t>(std::ranges::count_if(utf8, [](char c) { return (c & 0xC0) != 0x80; }));
}

/// Its depth is bounded by syntax::maxNesting.
class Walk {
public:
    explicit Walk(const ValueCheck& check) : check_(check), firstFinding_(check.report.entries().size()) {}

    void checkAttribute(const char* value, bool isDerived)
    {
        if (isDerived != (*value == '*'))
            note(isDerived ? notices::derived : notices::notDerived);
        else if (*value == '$' && !check_.attribute.isOptional)
            note(notices::required);
        else if (*value != '$' && !isDerived)
            checkValue(value, *check_.attribute.type);
    }

private:
    template <typename... Arguments>
    void noteAnywhere(const Notice& notice, const Arguments&... arguments)
    {
        const auto earlier = std::span(check_.report.entries()).subspan(firstFinding_);
        if (std::ranges::find(earlier, &notice, &ReportEntry::notice) == earlier.end())
            check_.report.add(notice, {check_.source}, arguments...);
    }

    template <typename... Arguments>
    void note(const Notice& notice, const Arguments&... arguments)
    {
        noteAnywhere(notice, toText(check_.typeName) + "." + toText(check_.attribute.name.text()), arguments...);
    }

    void checkValue(const char* value, const Type& declared)
    {
        const Type& type = declared.underlying();
        const Token token = syntax::tokenAt(value);
        if (token == Token::Typed && type.kind != Kind::Select)
            note(notices::typedValue);
        else if (!tokenFits(token, type.kind))
            note(notices::wrongType, describeValue(value), nameOf(declared));
        else if (token == Token::Reference)
            checkReference(syntax::idAt(value), type);
        else if (token == Token::List)
            checkList(value, type);
        else if (token == Token::Typed)
            checkTyped(value, type);
        else if (token == Token::String)
            checkString(value, declared);
        else if (token == Token::Enumeration)
            checkItem(syntax::itemAt(value), type);
        else if (token == Token::Binary)
            checkBinary(syntax::spelling(value));
        else
            checkNumber(value, token, declared);
    }

    void checkCase(std::string_view word)
    {
        if (hasLowerCase(word))
            noteAnywhere(notices::lowerCase);
    }

    void checkReference(std::uint64_t id, const Type& type)
    {
        if (id == 0)
            return noteAnywhere(notices::idZero);
        const step::Entry* target = check_.file.find(id);
        if (!target)
            return note(notices::danglingReference, id);
        const auto& entities = target->layout->entities;
        const auto isTarget = [&](const Type* choice) {
            return std::ranges::find(entities, choice->entity) != entities.end();
        };
        // An unknown entity has its own finding.
        if (!entities.empty() && !isTarget(&type) && std::ranges::none_of(type.choices, isTarget))
            note(notices::wrongType, target->layout->typeName, type.name);
    }

    void checkList(const char* value, const Type& type)
    {
        std::size_t count = 0;
        std::vector<std::string_view> items;
        for (const char* item = value + 1; *item != ')'; item = syntax::nextItem(item), ++count) {
            if (*item == '$' && type.isSparse)
                continue;
            checkValue(item, *type.inner);
            if (type.isDistinct)
                items.push_back(syntax::spelling(item));
        }
        if (!type.size.hold(count))
            note(notices::listSize, describe(type.size));
        std::sort(items.begin(), items.end());
        if (std::adjacent_find(items.begin(), items.end()) != items.end())
            note(notices::repeatedItem);
    }

    void checkTyped(const char* value, const Type& select)
    {
        const std::string_view keyword = syntax::keywordAt(value);
        checkCase(keyword);
        const Type* choice = check_.file.dictionary->type(Name::of(keyword));
        const char* inner = value + keyword.size() + 1;
        if (!choice || !select.offers(*choice) || *inner == ')' || *syntax::endOfValue(inner) != ')')
            note(notices::wrongType, describeValue(value), select.name);
        else
            checkValue(inner, *choice);
    }

    void checkString(const char* value, const Type& declared)
    {
        step::StringFlaws flaws;
        const std::string text = step::decodeString(value, &flaws);
        if (flaws.hasRawCharacter)
            note(notices::rawCharacter);
        if (flaws.hasBadEscape)
            note(notices::badEscape);
        if (const Bounds& width = declared.underlying().size; !width.hold(characterCount(text)))
            note(notices::stringWidth, describe(width));
        for (const Type* type = &declared; type; type = type->inner)
            if (!type->items.empty() && !type->hasItem(text))
                note(notices::range, type->name);
    }

    void checkItem(std::string_view item, const Type& type)
    {
        checkCase(item);
        if (!type.hasItem(item) && !type.hasItem(upperCase(item)))
            note(notices::unknownItem, upperCase(item), type.name);
    }

    /// The first digit counts the unused bits.
    void checkBinary(std::string_view binary)
    {
        checkCase(binary);
        if (binary[1] < '0' || binary[1] > '3')
            note(notices::range, "BINARY");
    }

    void checkNumber(const char* value, Token token, const Type& declared)
    {
        if (token == Token::Real && !isStandardReal(syntax::spelling(value)))
            noteAnywhere(notices::realSpelling);
        const auto number = syntax::numberAt(value);
        if (!number)
            return note(notices::notFinite);
        for (const Type* type = &declared; type; type = type->inner)
            for (const Limit& limit : type->limits)
                if (!limit.holds(*number))
                    note(notices::range, type->name);
    }

    const ValueCheck& check_;
    std::size_t firstFinding_;
};

} // namespace

void ValueCheck::run(const char* value, bool isDerived) const
{
    Walk(*this).checkAttribute(value, isDerived);
}

std::string describe(const Bounds& bounds)
{
    if (bounds.least == bounds.most)
        return tr("exactly %1", bounds.least);
    if (bounds.most == Bounds::open)
        return tr("at least %1", bounds.least);
    return bounds.least == 0 ? tr("at most %1", bounds.most) : tr("%1 to %2", bounds.least, bounds.most);
}

bool hasLowerCase(std::string_view text)
{
    return std::ranges::any_of(text, [](char c) { return c >= 'a' && c <= 'z'; });
}

} // namespace gusset::schema
