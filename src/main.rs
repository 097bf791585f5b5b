fn main() -> std::process::ExitCode {
    mapwarden::run()
}
