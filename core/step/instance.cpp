#include "core/base/text.h"
#include "core/step/file.h"
#include "core/step/index.h"
#include "core/step/strings.h"

#include <charconv>
#include <cmath>

namespace gusset::step {

using syntax::Token;

namespace {

const Index& indexOf(const Entry* entry)
{
    return *entry->layout->index;
}

} // namespace

const char* Value::plain() const
{
    return syntax::untyped(text_);
}

void Value::fail(const char* sentence, std::vector<std::string> details) const
{
    const std::string attribute = slot_ ? "." + std::string(slot_->attribute->name.text()) : "";
    details.insert(details.begin(), "#" + toText(entry_->id) + " " + entry_->layout->typeName + attribute);
    throw BadData(phrase(*this ? sentence : translatable("%1 is not given."), details), entry_->source());
}

Value::Kind Value::kind() const
{
    if (!*this)
        return Kind::Null;
    // In the order of Token.
    using enum Kind;
    constexpr Kind kinds[] = {Null, Null, Integer, Real, String, Binary, Enumeration, Reference, List, Typed};
    return kinds[static_cast<std::size_t>(syntax::tokenAt(text_))];
}

Value::operator bool() const
{
    const char* value = plain();
    if (*value == '#')
        return value[1] != '0' || syntax::idAt(value) != 0 || indexOf(entry_).find(0);
    return *value != '$' && *value != '*' && *value != ')';
}

double Value::real() const
{
    const auto number = syntax::numberAt(plain());
    if (!number)
        fail(translatable("%1 is not a finite number."));
    return *number;
}

std::int64_t Value::integer() const
{
    const char* value = plain();
    const char* end = syntax::endOfValue(value);
    std::int64_t whole = 0;
    if (const auto read = std::from_chars(value, end, whole); read.ec == std::errc() && read.ptr == end)
        return whole;
    const auto number = syntax::numberAt(value);
    if (!number || *number != std::trunc(*number) || std::abs(*number) >= 0x1p63)
        fail(translatable("%1 is not a whole number."));
    return static_cast<std::int64_t>(*number);
}

std::string Value::text() const
{
    if (const char* value = plain(); *value == '\'')
        return decodeString(value);
    if (*this)
        fail(translatable("%1 is not a text."));
    return {};
}

std::string_view Value::text(std::string& room) const
{
    if (const auto asItStands = *text_ == '\'' ? plainString(text_) : std::nullopt)
        return *asItStands;
    room = text();
    return room;
}

std::string Value::enumeration() const
{
    if (const char* value = plain(); syntax::tokenAt(value) == Token::Enumeration)
        return upperCase(syntax::itemAt(value));
    if (*this)
        fail(translatable("%1 is not an item of an enumeration."));
    return {};
}

bool Value::isEnumeration(Name item) const
{
    const char* value = plain();
    if (*value != '.')
        return false;
    const std::string_view word = syntax::itemAt(value);
    return word.size() == item.text().size() && word.data()[word.size()] == '.' &&
           (word == item.text() || Name::of(word) == item);
}

std::optional<bool> Value::logical() const
{
    if (isEnumeration("T") || isEnumeration("TRUE"))
        return true;
    if (isEnumeration("F") || isEnumeration("FALSE"))
        return false;
    if (*this && !isEnumeration("U") && !isEnumeration("UNKNOWN"))
        fail(translatable("%1 is neither true nor false."));
    return std::nullopt;
}

std::uint64_t Value::referenceId() const
{
    const char* value = plain();
    if (*value != '#')
        fail(translatable("%1 is not a reference."));
    return syntax::idAt(value);
}

Instance Value::instance() const
{
    const std::uint64_t id = referenceId();
    const Index& file = indexOf(entry_);
    const Entry* target = file.find(id);
    if (!target)
        fail(translatable("%1 refers to #%2, which is missing or malformed."), {toText(id)});
    return {file, *target};
}

Instance Value::instance(Name expectedType) const
{
    const Instance target = instance();
    if (!target.is(expectedType))
        fail(translatable("%1 refers to #%2, which is %3 and not %4."),
             {toText(target.id()), toText(target.typeName()), toText(expectedType.text())});
    return target;
}

std::string_view Value::typeName() const
{
    return plain() == text_ ? std::string_view() : syntax::keywordAt(text_);
}

std::string_view Value::spelling() const
{
    return syntax::spelling(text_);
}

Value Value::untyped() const
{
    return {entry_, slot_, plain()};
}

Value::Iterator Value::begin() const
{
    const char* value = plain();
    if (*value == '(')
        return value[1] == ')' ? end() : Iterator({entry_, slot_, value + 1});
    if (*this)
        fail(translatable("%1 is not a list."));
    return end();
}

Value::Iterator& Value::Iterator::operator++()
{
    const char* mark = syntax::endOfValue(item_.text_);
    item_.text_ = *mark == ',' ? mark + 1 : nullptr;
    return *this;
}

std::size_t Value::size() const
{
    return static_cast<std::size_t>(std::distance(begin(), end()));
}

Instance::Instance(const Index& file, const Entry& entry) : entry_(&entry), index_(file.indexOf(entry)) {}

std::uint64_t Instance::id() const
{
    return entry_->id;
}

Source Instance::source() const
{
    return entry_->source();
}

std::string_view Instance::typeName() const
{
    return entry_->layout->typeName;
}

bool Instance::is(Name entity) const
{
    return entry_->layout->is(entity);
}

Value Instance::valueIn(const Slot* slot) const
{
    indexOf(entry_).markRead(index_, slot ? slot->mark : Index::read);
    return {entry_, slot, slot ? entry_->layout->locate(*entry_, *slot) : "$)"};
}

void Instance::failToFind(Name attribute) const
{
    throw BadData(tr("#%1 is %2, which has no attribute %3.", id(), typeName(), attribute.text()), source());
}

Value Instance::operator[](Name attribute) const
{
    const Slot* slot = entry_->layout->find(attribute);
    if (!slot)
        failToFind(attribute);
    return valueIn(slot);
}

Value Instance::find(Name attribute) const
{
    return valueIn(entry_->layout->find(attribute));
}

Value Instance::attributeOf(Name entity, Name attribute) const
{
    const schema::Entity* owner = indexOf(entry_).dictionary->entity(entity);
    const schema::Attribute* wanted = owner ? owner->find(attribute) : nullptr;
    for (const Slot& slot : entry_->layout->slots)
        if (slot.attribute == wanted)
            return valueIn(&slot);
    failToFind(attribute);
}

void Instance::markRead(bool deep) const
{
    const Index& file = indexOf(entry_);
    if (!deep)
        return file.markRead(index_, Index::waived);
    file.markRead(index_, Index::setAside);
    for (std::vector<std::uint64_t> pending{id()}; !pending.empty();) {
        const Entry* entry = file.find(pending.back());
        pending.pop_back();
        if (entry && !(file.uses[file.indexOf(*entry)].fetch_or(Index::readDeeply) & Index::readDeeply))
            syntax::collectReferences(syntax::recordsAt(entry->body), pending);
    }
}

std::string_view Instance::rawText() const
{
    const std::string_view rest = indexOf(entry_).input.bytes().substr(entry_->offset);
    const char* end = rest.data() + rest.size();
    if (!std::less()(entry_->body, rest.data()) && std::less()(entry_->body, end))
        return rest.substr(0, static_cast<std::size_t>(entry_->body - rest.data()) +
                                  syntax::recordsAt(entry_->body).size() + 1);
    std::string compact;
    return {rest.data(), syntax::compactStatement(rest.data(), end, compact)};
}

std::vector<std::uint64_t> Instance::references() const
{
    std::vector<std::uint64_t> ids;
    syntax::collectReferences(syntax::recordsAt(entry_->body), ids);
    if (!indexOf(entry_).find(0))
        std::erase(ids, 0);
    return ids;
}

} // namespace gusset::step
