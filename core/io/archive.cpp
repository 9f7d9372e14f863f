#include "core/io/archive.h"

#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/input.h"

#define ZLIB_CONST
#include <QDateTime>
#include <zip.h>
#include <zlib.h>

#include <algorithm>
#include <memory>

namespace gusset::io {

namespace {

constexpr std::string_view gzipMagic = "\x1f\x8b";
constexpr std::size_t blockSize = 1 << 18;

template <typename Handle, auto release>
using Owned = std::unique_ptr<Handle, decltype([](Handle* handle) { release(handle); })>;
using ZipArchive = Owned<zip_t, zip_discard>;

[[noreturn]] void failAsDamaged(const std::string& name)
{
    throw FileError(tr("%1: the archive is damaged or cut off.", name));
}

void checkUnpackedSize(const std::string& name, std::string_view archive, std::uint64_t size)
{
    const auto limit = std::clamp<std::uint64_t>(200 * std::uint64_t{archive.size()}, 64'000'000, Input::maxSize);
    if (size > limit)
        throw FileError(tr("%1: the archive holds more than %2 MB, the limit for one of its size. Unpack it first.",
                           name, limit / 1'000'000));
}

std::string gunzip(const std::string& name, std::string_view archive)
{
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK)
        throw std::bad_alloc();
    const Owned<z_stream, inflateEnd> owner(&stream);
    stream.next_in = reinterpret_cast<const Bytef*>(archive.data());
    stream.avail_in = static_cast<uInt>(archive.size());

    std::string content;
    std::string block(blockSize, '\0');
    for (;;) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = blockSize;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            failAsDamaged(name);
        checkUnpackedSize(name, archive, content.size() + blockSize - stream.avail_out);
        content.append(block, 0, blockSize - stream.avail_out);
        if (status == Z_STREAM_END) {
            // Parallel compressors write several members in a row.
            if (!archive.substr(archive.size() - stream.avail_in).starts_with(gzipMagic))
                return content;
            inflateReset(&stream);
        }
    }
}

bool isNamedAsModel(const std::string& entry)
{
    const std::string name = lowerCase(entry);
    constexpr std::string_view extensions[] = {".ifc", ".stp", ".step", ".p21", ".cis", ".cis2"};
    return std::ranges::any_of(extensions, [&](std::string_view extension) { return name.ends_with(extension); });
}

std::string modelEntry(const std::string& name, zip_t* archive)
{
    std::vector<std::string> entries;
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive, 0); ++i) {
        const char* entry = zip_get_name(archive, static_cast<zip_uint64_t>(i), 0);
        if (!entry)
            failAsDamaged(name);
        if (const std::string_view path = entry; !path.ends_with('/') && !path.starts_with("__MACOSX/"))
            entries.emplace_back(path);
    }
    if (entries.size() > 1)
        std::erase_if(entries, std::not_fn(isNamedAsModel));
    if (entries.empty())
        throw FileError(tr("%1: the archive holds no CIS/2 or IFC file.", name));
    if (entries.size() > 1)
        throw FileError(tr("%1: the archive holds %2 models, among them %3 and %4. Unpack the one that you want.", name,
                           entries.size(), entries[0], entries[1]));
    return entries.front();
}

ZipArchive openZip(zip_source_t* source, int flags)
{
    ZipArchive archive(zip_open_from_source(source, flags, nullptr));
    if (archive)
        zip_source_keep(source); // The archive has taken one reference, and the caller keeps its own.
    return archive;
}

std::string unzip(const std::string& name, std::string_view bytes)
{
    const Owned<zip_source_t, zip_source_free> source(zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr));
    const ZipArchive archive = openZip(source.get(), ZIP_RDONLY);
    if (!archive)
        failAsDamaged(name);
    const std::string entry = modelEntry(name, archive.get());
    zip_stat_t facts{};
    const Owned<zip_file_t, zip_fclose> file(zip_fopen(archive.get(), entry.c_str(), 0));
    if (!file || zip_stat(archive.get(), entry.c_str(), 0, &facts) != 0)
        throw FileError(tr("%1: %2 cannot be unpacked: %3.", name, entry, zip_strerror(archive.get())));
    checkUnpackedSize(name, bytes, facts.size);

    std::string content(facts.size, '\0');
    char beyond = 0; // The checksum is tested by the read that meets the end.
    if (zip_fread(file.get(), content.data(), content.size()) != std::ssize(content) ||
        zip_fread(file.get(), &beyond, 1) != 0)
        failAsDamaged(name);
    return content;
}

/// In UTC, since libzip's own conversion depends on the time zone.
void setEntryTime(zip_t* archive)
{
    constexpr std::int64_t startOf1980 = 315'532'800;
    const QDateTime now = QDateTime::fromSecsSinceEpoch(std::max(timeStamp(), startOf1980), Qt::UTC);
    const QDate date = now.date();
    const QTime time = now.time();
    zip_file_set_dostime(archive, 0,
                         static_cast<zip_uint16_t>(time.hour() << 11 | time.minute() << 5 | time.second() / 2),
                         static_cast<zip_uint16_t>((date.year() - 1980) << 9 | date.month() << 5 | date.day()), 0);
}

} // namespace

bool isArchive(std::string_view bytes)
{
    return bytes.starts_with(gzipMagic) || bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

std::string unpack(const std::string& name, std::string_view archive)
{
    return archive.starts_with(gzipMagic) ? gunzip(name, archive) : unzip(name, archive);
}

std::string zip(const std::string& name, const std::string& entry, std::string_view content)
{
    const auto require = [&](bool done) {
        if (!done)
            throw FileError(tr("%1: the zip archive cannot be made.", name));
    };
    const Owned<zip_source_t, zip_source_free> target(zip_source_buffer_create(nullptr, 0, 0, nullptr));
    ZipArchive archive = openZip(target.get(), ZIP_TRUNCATE);
    require(archive != nullptr);
    const Owned<zip_source_t, zip_source_free> source(
        zip_source_buffer_create(content.data(), content.size(), 0, nullptr));
    require(zip_file_add(archive.get(), entry.c_str(), source.get(), ZIP_FL_ENC_UTF_8) == 0);
    zip_source_keep(source.get());
    constexpr zip_uint32_t quickLevel = 4;
    constexpr zip_uint32_t plainFileMode = 0100644;
    zip_set_file_compression(archive.get(), 0, ZIP_CM_DEFLATE, quickLevel);
    zip_file_set_external_attributes(archive.get(), 0, 0, ZIP_OPSYS_UNIX, plainFileMode << 16);
    setEntryTime(archive.get());
    require(zip_close(archive.get()) == 0);
    std::ignore = archive.release();

    zip_stat_t facts{};
    require(zip_source_stat(target.get(), &facts) == 0 && zip_source_open(target.get()) == 0);
    std::string bytes(facts.size, '\0');
    require(zip_source_read(target.get(), bytes.data(), bytes.size()) == std::ssize(bytes));
    return bytes;
}

} // namespace gusset::io
