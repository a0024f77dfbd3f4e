# The build step of drover_embed: writes `source` from the files named in `source`.list.
file(READ "${source}.list" files)
string(STRIP "${files}" files)
set(entries "")
foreach(file IN LISTS files)
  file(RELATIVE_PATH path "${base}" "${file}")
  if(generated_base)
    cmake_path(IS_PREFIX generated_base "${file}" is_generated)
    if(is_generated)
      file(RELATIVE_PATH path "${generated_base}" "${file}")
    endif()
  endif()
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
