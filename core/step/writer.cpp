#include "core/step/writer.h"

#include "core/base/digest.h"
#include "core/base/text.h"
#include "core/io/large_pages.h"
#include "core/step/strings.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <stdexcept>
#include <utility>

namespace gusset::step {

namespace {

using schema::Attribute;
using schema::Entity;

constexpr std::size_t bufferSize = 1 << 18;

std::string literalOf(std::string_view text)
{
    std::string literal;
    encodeString(text, literal);
    return literal;
}

/// The header's lists must not be empty.
std::string literalList(const std::vector<std::string>& texts)
{
    std::vector<std::string> literals;
    for (const std::string& text : texts)
        literals.push_back(literalOf(text));
    return "(" + (texts.empty() ? "''" : join(literals, ",")) + ")";
}

std::string headerText(const Header& header)
{
    const std::array fileName{literalOf(header.name),         literalOf(header.timeStamp),
                              literalList(header.authors),    literalList(header.organizations),
                              literalOf(header.preprocessor), literalOf(header.originatingSystem),
                              literalOf(header.authorization)};
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(" + literalList(header.description) + ",'2;1');\nFILE_NAME(" +
           join(fileName, ",") + ");\nFILE_SCHEMA(" + literalList({header.schema}) + ");\nENDSEC;\nDATA;\n";
}

/// The ids of shared instances by their digest. It is one flat array, since it holds most of a large file.
class SharedIds {
public:
    /// 0 where the digest is new; the caller then sets it.
    std::uint64_t& operator[](const Digest& digest)
    {
        if (used_ * 4 >= cells_.size() * 3)
            grow();
        Cell& cell = cellFor(digest);
        used_ += cell.id == 0;
        cell.digest = digest;
        return cell.id;
    }

private:
    struct Cell {
        Digest digest;
        std::uint64_t id = 0;
    };

    Cell& cellFor(const Digest& digest)
    {
        for (std::size_t i = digest.low;; ++i)
            if (Cell& cell = cells_[i & (cells_.size() - 1)]; cell.id == 0 || cell.digest == digest)
                return cell;
    }

    void grow()
    {
        const std::vector<Cell> old = std::exchange(cells_, {});
        io::reserveLarge(cells_, old.size() * 2);
        cells_.resize(old.size() * 2);
        for (const Cell& cell : old)
            if (cell.id != 0)
                cellFor(cell.digest) = cell;
    }

    std::vector<Cell> cells_ = std::vector<Cell>(1024);
    std::size_t used_ = 0;
};

/// How the instances of an entity, or of a combination of entities, are written.
struct Form {
    struct Place {
        const Attribute* attribute = nullptr;
        bool isDerived = false;
        /// The keywords and marks between the value before and this one.
        std::string before;
    };
    std::string name;
    std::vector<Place> places;
    /// What follows the last value.
    std::string ending;

    void addRecord(const Entity& record, std::span<const Attribute* const> attributes,
                   const std::vector<const Entity*>& leaves)
    {
        ending += upperCase(record.name()) + "(";
        for (const Attribute* attribute : attributes) {
            const bool isDerived = std::ranges::any_of(leaves, [&](auto leaf) { return leaf->derives(*attribute); });
            places.push_back({attribute, isDerived, ending});
            ending = attribute == attributes.back() ? "" : ",";
        }
        ending += ")";
    }
};

Form simpleForm(const Entity& entity)
{
    if (entity.isAbstract())
        throw std::logic_error(std::string(entity.name()) + " is abstract");
    Form form{std::string(entity.name())};
    form.addRecord(entity, entity.attributes(), {&entity});
    return form;
}

Form complexForm(const std::vector<const Entity*>& leaves)
{
    Form form{.name = "a complex instance", .ending = "("};
    for (const Entity* entity : schema::combinedLineage(leaves))
        form.addRecord(*entity, std::span(entity->attributes()).last(entity->ownAttributes().size()), leaves);
    form.ending += ")";
    return form;
}

} // namespace

struct Writer::State {
    io::Sink& sink;
    const schema::Dictionary& dictionary;
    std::string buffer;
    std::uint64_t count = 0;
    std::unordered_map<std::uint64_t, Form> forms;
    SharedIds sharedIds;
    /// The instance at hand: its value for each place, and its text between '=' and ';'.
    std::vector<const Datum*> values;
    std::string text;

    const Entity& entityNamed(Name name) const
    {
        const Entity* entity = dictionary.entity(name);
        if (!entity)
            throw std::logic_error(std::string(dictionary.name()) + " has no entity " + std::string(name.text()));
        return *entity;
    }

    const Form& formOf(Name entity)
    {
        const auto found = forms.find(entity.hash());
        return found != forms.end() ? found->second
                                    : forms.emplace(entity.hash(), simpleForm(entityNamed(entity))).first->second;
    }

    void compose(const Form& form, std::span<const Field> fields)
    {
        const Datum null;
        values.assign(form.places.size(), &null);
        for (const Field& field : fields) {
            const auto place = std::ranges::find_if(form.places, [&](const Form::Place& candidate) {
                return candidate.attribute->name == field.attribute;
            });
            if (place != form.places.end())
                values[static_cast<std::size_t>(place - form.places.begin())] = &field.value;
            else if (!field.ifPresent)
                throw std::logic_error(form.name + " has no attribute " + std::string(field.attribute.text()));
        }
        text.clear();
        for (std::size_t i = 0; i < values.size(); ++i) {
            text += form.places[i].before;
            if (form.places[i].isDerived)
                text += '*';
            else
                values[i]->write(*form.places[i].attribute, dictionary, text);
        }
        text += form.ending;
    }

    Ref emit()
    {
        std::array<char, 24> label{'#'};
        char* end = std::to_chars(label.data() + 1, label.data() + label.size() - 1, ++count).ptr;
        *end++ = '=';
        buffer.append(label.data(), static_cast<std::size_t>(end - label.data())).append(text).append(";\n");
        if (buffer.size() >= bufferSize)
            flush();
        return {count};
    }

    void flush()
    {
        sink.write(buffer);
        buffer.clear();
    }
};

Writer::Writer(io::Sink& sink, const Header& header)
{
    const schema::Dictionary* dictionary = schema::Dictionary::find(header.schema);
    if (!dictionary)
        throw std::logic_error("there is no schema " + header.schema);
    state_ = std::make_unique<State>(State{sink, *dictionary, headerText(header)});
}

Writer::~Writer() = default;

const schema::Dictionary& Writer::dictionary() const
{
    return state_->dictionary;
}

Ref Writer::add(Name entity, std::initializer_list<Field> fields)
{
    return add(entity, std::span(fields));
}

Ref Writer::add(Name entity, std::span<const Field> fields)
{
    state_->compose(state_->formOf(entity), fields);
    return state_->emit();
}

Ref Writer::shared(Name entity, std::initializer_list<Field> fields)
{
    return shared(entity, std::span(fields));
}

Ref Writer::shared(Name entity, std::span<const Field> fields)
{
    state_->compose(state_->formOf(entity), fields);
    std::uint64_t& id = state_->sharedIds[digestOf(state_->text)];
    if (id == 0)
        id = state_->emit().id;
    return {id};
}

Ref Writer::addComplex(std::initializer_list<Name> entities, std::initializer_list<Field> fields)
{
    std::vector<const Entity*> leaves;
    for (const Name entity : entities)
        leaves.push_back(&state_->entityNamed(entity));
    state_->compose(complexForm(leaves), fields);
    return state_->emit();
}

std::uint64_t Writer::instanceCount() const
{
    return state_->count;
}

void Writer::finish()
{
    state_->buffer += "ENDSEC;\nEND-ISO-10303-21;\n";
    state_->flush();
}

} // namespace gusset::step
