#pragma once

#include "core/io/sink.h"
#include "core/schema/dictionary.h"
#include "core/step/header.h"

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace gusset::step {

using schema::Name;

/// A written instance. The default is null, and is written as $.
struct Ref {
    std::uint64_t id = 0;
    explicit operator bool() const { return id != 0; }
    bool operator==(const Ref&) const = default;
};

struct Enum {
    std::string_view item;
};

/// A value to write. It owns nothing: build it in the call that writes it.
class Datum {
public:
    /// $
    Datum();
    Datum(std::nullopt_t);
    Datum(Ref reference);
    Datum(bool logical);
    Datum(int integer);
    Datum(std::int64_t integer);
    Datum(double real);
    Datum(std::optional<double> real);
    /// UTF-8. An empty string is written as $ where the attribute is optional.
    Datum(std::string_view text);
    Datum(const std::string& text);
    Datum(const char* text);
    Datum(Enum item);

    /// An empty list is written as $ where the attribute is optional.
    static Datum list(std::initializer_list<Datum> items);
    static Datum list(std::span<const Datum> items);
    static Datum list(std::span<const Ref> items);
    static Datum list(std::span<const double> items);
    /// As in IFCLENGTHMEASURE(2.), for a scalar. It holds a copy of `value`, so it may be kept in a vector.
    static Datum typed(Name type, const Datum& value);
};

struct Field {
    Name attribute;
    Datum value;
    /// Skip it where the entity has no such attribute in this schema, instead of throwing.
    bool ifPresent = false;
};

/// Streams a strict, locale-free ISO 10303-21 file. Attributes go by name; those left out are $, derived ones *.
/// Throws std::logic_error for what the schema forbids (an unknown or abstract entity, an unknown attribute or
/// enumeration item, a missing required value), and BadData for a number that is not finite. Either way nothing of
/// that instance is written, and the writer stays usable.
class Writer {
public:
    /// The header's schema picks the dictionary.
    Writer(io::Sink& sink, const Header& header);
    ~Writer();

    const schema::Dictionary& dictionary() const;

    Ref add(Name entity, std::initializer_list<Field> fields);
    Ref add(Name entity, std::span<const Field> fields);
    /// As add(), but returns the instance of an earlier shared() call that had the same text.
    Ref shared(Name entity, std::initializer_list<Field> fields);
    Ref shared(Name entity, std::span<const Field> fields);
    /// A complex instance of these entities and their supertypes.
    Ref addComplex(std::initializer_list<Name> entities, std::initializer_list<Field> fields);

    std::uint64_t instanceCount() const;
    /// Ends the file and flushes it to the sink.
    void finish();
};

} // namespace gusset::step
