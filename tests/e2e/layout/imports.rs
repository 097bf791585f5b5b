//! Which file of the crate imports from which.
//!
//! A path counts for the file that defines its item, whatever re-exports lie between. `mod` is no import, nor is
//! a parent's `pub use` of an item that its own code never names. Inline modules, which hold tests, are not read.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::tokens::{Token, tokenize};

type Path = Vec<String>;

#[derive(Default)]
struct File {
    uses: Vec<Use>,
    inline_paths: Vec<Path>,
    /// Every word that starts a path or stands alone, outside `use`.
    words: BTreeSet<String>,
}

struct Use {
    name: String,
    path: Path,
    is_public: bool,
}

/// The files by their module paths.
pub struct Crate(BTreeMap<Path, File>);

impl Crate {
    /// Each file is a module path such as `policy/acl`, and its text.
    pub fn read(sources: impl IntoIterator<Item = (String, String)>) -> Self {
        let read = |(name, text): (String, String)| {
            let mut file = File::default();
            file.read(&tokenize(&text));
            (name.split('/').filter(|segment| *segment != "lib").map(String::from).collect(), file)
        };
        Self(sources.into_iter().map(read).collect())
    }

    /// For each file in a cycle, a shortest one, as `a -(Item)-> b -(Item)-> a`. No cycle is given twice.
    pub fn cycles(&self) -> Vec<String> {
        let graph: BTreeMap<_, _> = self.0.keys().map(|file| (file, self.imports(file))).collect();
        let (mut cycles, mut reported) = (Vec::new(), BTreeSet::new());
        for start in graph.keys().copied() {
            let (mut queue, mut seen) = (VecDeque::from([(start, start.join("/"))]), BTreeSet::new());
            'search: while let Some((file, route)) = queue.pop_front() {
                for (next, item) in graph.get(file).into_iter().flatten() {
                    let route = format!("{route} -({item})-> {}", next.join("/"));
                    if next == start {
                        cycles.push(route);
                        reported.insert(start);
                        break 'search;
                    } else if !reported.contains(next) && seen.insert(next) {
                        queue.push_back((next, route));
                    }
                }
            }
        }
        cycles
    }

    /// The other files that this one imports from, each with one of the items.
    fn imports(&self, module: &Path) -> BTreeMap<Path, String> {
        let file = &self.0[module];
        let used = file.uses.iter().filter_map(|used| {
            let (target, item) = self.resolve(module, &used.path)?;
            let only_passes_on =
                used.is_public && target.starts_with(module) && !file.words.contains(&used.name);
            (!only_passes_on).then_some((target, item))
        });
        let inline = file.inline_paths.iter().filter_map(|path| self.resolve(module, path));
        let items = used.chain(inline).filter_map(|(target, item)| Some((target, item?)));
        items.filter(|(target, _)| target != module).collect()
    }

    /// The file that a path leads to, and the item in it unless the path names the module. `None` outside the crate.
    fn resolve(&self, from: &Path, path: &[String]) -> Option<(Path, Option<String>)> {
        let mut module = from.clone();
        for (at, segment) in path.iter().enumerate() {
            let child = [&module[..], std::slice::from_ref(segment)].concat();
            // `use name;` brings in another crate, and would otherwise be followed for ever.
            let mut uses = self.0[&module].uses.iter().filter(|used| used.path != path[at..] || at > 0);
            let imported = uses.find(|used| used.name == *segment);
            // A function may have the name of its module.
            let is_module = self.0.contains_key(&child) && (at + 1 < path.len() || imported.is_none());
            match (segment.as_str(), imported) {
                ("crate", _) => module.clear(),
                ("super", _) => drop(module.pop()),
                ("self", _) => {}
                _ if is_module => module = child,
                (_, Some(used)) if used.path[0] == *segment && !self.0.contains_key(&child) => return None,
                (_, Some(used)) => match self.resolve(&module, &used.path)? {
                    (target, None) => module = target,
                    item => return Some(item),
                },
                (_, None) => return (at > 0).then(|| (module, Some(segment.clone()))),
            }
        }
        Some((module, None))
    }
}

impl File {
    fn read(&mut self, tokens: &[Token]) {
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let (before, rest) = tokens.split_at(at);
            at += match (token.word(), rest) {
                (Some("mod"), [_, _, Token::Group(..), ..]) => 3,
                (Some("pub"), [_, Token::Group('(', _), ..]) => 2,
                (Some("use"), [_, next, ..]) if *next != Token::Punct('<') => {
                    let length = rest.iter().position(|token| *token == Token::Punct(';')).unwrap();
                    let is_public = before.iter().rev().take(2).any(|it| it.word() == Some("pub"));
                    self.read_use(Path::new(), &rest[1..length], is_public);
                    length
                }
                (Some(first), _) => {
                    let (path, length) = leading_path(rest);
                    self.words.insert(first.into());
                    self.inline_paths.extend((path.len() > 1).then_some(path));
                    length
                }
                (None, [Token::Group(_, inner), ..]) => {
                    self.read(inner);
                    1
                }
                (None, _) => 1,
            };
        }
    }

    fn read_use(&mut self, mut path: Path, tree: &[Token], is_public: bool) {
        let (segments, length) = leading_path(tree);
        let is_self = !path.is_empty() && segments == ["self"];
        path.extend(segments.into_iter().filter(|_| !is_self));
        match &tree[length..] {
            [.., Token::Group(_, items)] => {
                for item in items.split(|token| *token == Token::Punct(',')).filter(|item| !item.is_empty()) {
                    self.read_use(path.clone(), item, is_public);
                }
            }
            rest => {
                path.extend(rest.contains(&Token::Punct('*')).then(|| "*".to_owned()));
                let name =
                    rest.last().and_then(Token::word).map(String::from).or(path.last().cloned()).unwrap();
                self.uses.push(Use { name, path, is_public });
            }
        }
    }
}

/// `a::b::c` at the start, and how many tokens it takes.
fn leading_path(tokens: &[Token]) -> (Path, usize) {
    let mut path = Vec::from_iter(tokens.first().and_then(Token::word).map(String::from));
    let mut length = path.len();
    while let Some([Token::Punct(':'), Token::Punct(':'), Token::Word(segment)]) =
        tokens.get(length..length + 3)
    {
        path.push(segment.clone());
        length += 3;
    }
    (path, length)
}

#[test]
fn a_cycle_is_found_through_re_exports_and_inline_paths() {
    let cycles = |parent: &str, b: &str| {
        let files =
            [("lib", "mod p;"), ("p", parent), ("p/a", "use super::{B as C}; pub struct A;"), ("p/b", b)];
        Crate::read(files.map(|(name, text)| (name.to_owned(), text.to_owned()))).cycles()
    };
    let parent = "mod a; mod b; pub use a::A; pub use self::b::B; struct P;";
    for b in
        ["use super::A;", "fn f() { vec![crate::p::A::new()]; }", "use super::a::{self}; fn f(_: a::A) {}"]
    {
        assert_eq!(cycles(parent, b), ["p/a -(B)-> p/b -(A)-> p/a"], "{b}");
    }
    for b in [
        "use super::P;",
        "// use super::A;\nconst S: &str = \"super::A\";",
        "mod tests { use super::super::A; }",
        r##"fn f<'a>() { ('"', '\'', r#"" super::A"#); }"##,
    ] {
        assert_eq!(cycles(parent, b), [""; 0], "{b}");
    }
    assert_eq!(cycles(&format!("{parent} fn f(_: B) {{}}"), "use super::*;"), ["p -(B)-> p/b -(*)-> p"]);
}
