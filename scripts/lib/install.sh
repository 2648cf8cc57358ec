# Sourced by the scripts, from the project's root. Installs only what is missing.

# Whether the thing that a Debian package provides is here, however it was installed.
is_present() {
  case "$1" in
    nodejs) command -v node ;;
    emscripten) command -v emcmake ;;
    ninja-build) command -v ninja ;;
    nlohmann-json3-dev) has_header nlohmann/json.hpp ;;
    catch2) has_header catch2/catch.hpp ;;
    fonts-dejavu-core) ! is_debian || [ -d /usr/share/fonts/truetype/dejavu ] ;;
    libclang-rt-14-dev) ! is_debian || compgen -G '/usr/lib/llvm-14/lib/clang/*/lib/linux/libclang_rt.fuzzer-*.a' ;;
    *) command -v "$1" ;;
  esac >/dev/null
}

has_header() { [ -f "/usr/include/$1" ] || [ -f "/usr/local/include/$1" ] || [ -f "/opt/homebrew/include/$1" ]; }

is_debian() { grep -qsx 'ID=debian' /etc/os-release; }

install_packages() {
  local missing=() package as_root=()
  for package in "$@"; do is_present "$package" || missing+=("$package"); done
  [ ${#missing[@]} -gt 0 ] || return 0

  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  if ! is_debian || { [ ${#as_root[@]} -gt 0 ] && ! command -v sudo >/dev/null; }; then
    echo "Install these, then run this command again (the names are Debian 12's): ${missing[*]}" >&2
    exit 1
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

install_node_modules() {
  # npm rewrites this file at the end of every install, also of the one that runs `prepare`.
  [ node_modules/.package-lock.json -nt package-lock.json ] || [ "${npm_lifecycle_event:-}" = prepare ] ||
    npm ci --ignore-scripts --no-audit --no-fund >&2
}

configure_native() {
  [ -f build/native/build.ninja ] || cmake -S . -B build/native -G Ninja -DPARSELAB_TESTS=ON >/dev/null
}
