# The build step of drover_embed: writes `source` from the files named in `source`.list and in `file_list`.
file(READ "${source}.list" files)
string(STRIP "${files}" files)
if(file_list)
  file(READ "${file_list}" more_files)
  list(APPEND files ${more_files})
  list(REMOVE_DUPLICATES files)
endif()
set(entries "")
foreach(file IN LISTS files)
  file(RELATIVE_PATH path "${base}" "${file}")
  file(SIZE "${file}" size)
  file(READ "${file}" bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND entries "      {R\"path(${path})path\", {\"${bytes}\", ${size}}},\n")
endforeach()

file(WRITE "${source}" "#include \"embedded/${name}.hpp\"

const std::map<std::string_view, std::string_view>& drover::embedded::${name}() {
  static const std::map<std::string_view, std::string_view> files{
${entries}  };
  return files;
}
")
