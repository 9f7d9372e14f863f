#pragma once

#include "core/report/report.h"

// The findings of checkConformance(). Their arguments name types and attributes, not values, so that like ones group.
namespace gusset::schema::notices {

constexpr Notice finding(const char* code, const char* message, const char* advice)
{
    return {code, Severity::Note, message, advice};
}

inline constexpr const char* reportToVendor =
    translatable("It is a fault in the program that wrote the file. Export with a newer version, or tell its maker.");
inline constexpr const char* checkSchemaVersion =
    translatable("Export again, in another version of the format if the program offers one.");
inline constexpr const char* fillIn = translatable("Fill it in where the model was made, and export again.");
inline constexpr const char* correctValue = translatable("Correct the value in the model, and export again.");
inline constexpr const char* checkPlace =
    translatable("The part may stand or face wrongly. Check its position against the model.");
inline constexpr const char* checkShape =
    translatable("Programs may make a wrong solid of it, or none. Check the part's shape before you fabricate.");

inline constexpr Notice header =
    finding("syntax.header", translatable("the header lacks a %1 with %2 values in its proper place."),
            translatable("It must begin with FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA, in this order."));
inline constexpr Notice lowerCase =
    finding("syntax.lower-case", translatable("a keyword, an enumeration item or a binary is not in upper case."),
            reportToVendor);
inline constexpr Notice realSpelling =
    finding("syntax.real", translatable("a real is not spelled as ISO 10303-21 demands."),
            translatable("It needs a digit, then a decimal point, and a capital E before any exponent: 1.E-5."));
inline constexpr Notice rawCharacter =
    finding("syntax.raw-character", translatable("%1 holds a character that is not printable ASCII."),
            translatable("Write it as an escape, such as \\X2\\00DC\\X0\\."));
inline constexpr Notice badEscape =
    finding("syntax.escape", translatable("%1 holds a malformed escape."),
            translatable("A backslash must be doubled, and hexadecimal digits must be in upper case."));
inline constexpr Notice idZero = finding("syntax.id-zero", translatable("#0 is not an instance number."),
                                         translatable("Numbers begin at 1, and a value that is not given is $."));

inline constexpr Notice unknownEntity =
    finding("schema.unknown-entity", translatable("%1 is not an entity of %2."), checkSchemaVersion);
inline constexpr Notice abstractEntity = finding(
    "schema.abstract-entity", translatable("%1 is abstract: an instance must be one of its subtypes."), reportToVendor);
inline constexpr Notice complexForm =
    finding("schema.complex-form", translatable("the complex instance of %1 is not in its proper form."),
            translatable("It needs one record for each entity and each supertype, in alphabetical order, and each "
                         "with that entity's own attributes."));
inline constexpr Notice exclusiveSubtypes =
    finding("schema.exclusive-subtypes", translatable("an instance cannot be both %1 and %2."), reportToVendor);

inline constexpr Notice required = finding("schema.required", translatable("%1 is required."), fillIn);
inline constexpr Notice derived =
    finding("schema.derived", translatable("%1 is derived here, and must be *."), reportToVendor);
inline constexpr Notice notDerived =
    finding("schema.not-derived", translatable("%1 is not derived, and cannot be *."), reportToVendor);
inline constexpr Notice wrongType =
    finding("schema.type", translatable("%1 holds %2 where %3 belongs."), reportToVendor);
inline constexpr Notice typedValue =
    finding("schema.typed-value", translatable("%1 is no select, so its value must stand without the name of a type."),
            reportToVendor);
inline constexpr Notice unknownItem =
    finding("schema.enumeration", translatable("%1: %2 is not an item of %3."), checkSchemaVersion);
inline constexpr Notice danglingReference =
    finding("schema.dangling-reference", translatable("%1 refers to #%2, which is missing or malformed."),
            translatable("A part, a cut or some data may be missing. Export the file again."));
inline constexpr Notice listSize =
    finding("schema.bounds", translatable("the number of items in %1 must be %2."), reportToVendor);
inline constexpr Notice repeatedItem =
    finding("schema.repeated-item", translatable("%1 holds the same item twice."), reportToVendor);
inline constexpr Notice stringWidth =
    finding("schema.string-width", translatable("%1 must have %2 characters."), correctValue);
inline constexpr Notice notFinite =
    finding("schema.not-finite", translatable("%1 is too large to be a number."), correctValue);
inline constexpr Notice inverse =
    finding("schema.inverse", translatable("%1: the number of %3 whose %4 refers to this instance must be %2."),
            reportToVendor);
inline constexpr Notice malformedGuid =
    finding("schema.malformed-guid", translatable("the GlobalId is malformed."),
            translatable("It must have 22 characters of 0-9, A-Z, a-z, _ and $, and begin with 0, 1, 2 or 3."));
inline constexpr Notice duplicateGuid = finding(
    "schema.duplicate-guid", translatable("an earlier instance has the same GlobalId."),
    translatable("Programs may take the two for one. Give the copy a new GUID in the model, and export again."));

inline constexpr Notice range =
    finding("rule.range", translatable("%1 is not among the values that %2 allows."), correctValue);
inline constexpr Notice dimension =
    finding("rule.dimension", translatable("%1.%2 is too large for its %3."),
            translatable("Correct the section's sizes in the model or its catalogue, and export again."));
inline constexpr Notice zeroDirection =
    finding("rule.zero-direction", translatable("the direction has no length."), checkPlace);
inline constexpr Notice parallelAxes = finding(
    "rule.parallel-axes", translatable("the placement's axis and reference direction are parallel."), checkPlace);
inline constexpr Notice loneAxis = finding(
    "rule.lone-axis", translatable("a placement must give both Axis and RefDirection, or neither."), checkPlace);
inline constexpr Notice dimensionality =
    finding("rule.dimensionality", translatable("a point or a direction of %1 has the wrong number of coordinates."),
            checkPlace);
inline constexpr Notice flatExtrusion = finding(
    "rule.flat-extrusion", translatable("the direction of extrusion lies in the plane of the profile."), checkShape);
inline constexpr Notice curveProfile =
    finding("rule.curve-profile", translatable("a solid must sweep a profile of the type AREA."), checkShape);
inline constexpr Notice clipping = finding(
    "rule.clipping", translatable("a clipping must take the difference of a solid and a half-space."), checkShape);
inline constexpr Notice scale = finding("rule.scale", translatable("a scale must be greater than zero."), checkShape);
inline constexpr Notice negative =
    finding("rule.negative", translatable("the value of %1 must not be negative."), correctValue);
inline constexpr Notice unnamed = finding("rule.unnamed", translatable("%1 must have a Name."), fillIn);
inline constexpr Notice unplaced =
    finding("rule.unplaced", translatable("%1 has a shape but no ObjectPlacement."), checkPlace);
inline constexpr Notice representationType =
    finding("rule.representation-type", translatable("the RepresentationType is missing, or does not fit the items."),
            reportToVendor);
inline constexpr Notice ownPart = finding("rule.own-part", translatable("%1 makes an object a part of itself."),
                                          translatable("Build the assembly anew in the model, and export again."));
inline constexpr Notice repeatedProperty =
    finding("rule.repeated-property", translatable("two properties of the set have the same name."),
            translatable("Programs may read only one of them. Rename or remove one in the export settings."));
inline constexpr Notice repeatedUnit =
    finding("rule.repeated-unit", translatable("two units are assigned to the same kind of quantity."),
            translatable("Programs may take either unit. Check a known value, and the units in the export settings."));
inline constexpr Notice secondProject =
    finding("rule.second-project", translatable("a file may hold only one IfcProject."),
            translatable("Export each project to a file of its own."));

} // namespace gusset::schema::notices
