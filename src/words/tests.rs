//! Sets the catalogue beside every use of it in the source.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};

use super::ENGLISH;

type Names = BTreeSet<String>;

fn pattern_names(pattern: &Pattern<&str>) -> Names {
    let placeables = pattern.elements.iter().filter_map(|element| match element {
        PatternElement::Placeable { expression } => Some(expression),
        PatternElement::TextElement { .. } => None,
    });
    placeables.flat_map(expression_names).collect()
}

fn expression_names(expression: &Expression<&str>) -> Names {
    match expression {
        Expression::Inline(inline) => inline_names(inline),
        Expression::Select { selector, variants } => {
            variants.iter().flat_map(|variant| pattern_names(&variant.value)).chain(inline_names(selector)).collect()
        }
    }
}

fn inline_names(inline: &InlineExpression<&str>) -> Names {
    match inline {
        InlineExpression::VariableReference { id } => [id.name.to_owned()].into(),
        InlineExpression::FunctionReference { arguments, .. } => {
            arguments.positional.iter().flat_map(inline_names).collect()
        }
        InlineExpression::Placeable { expression } => expression_names(expression),
        _ => Names::new(),
    }
}

/// Each key, with the names of its arguments.
fn messages() -> BTreeMap<String, Names> {
    let resource = fluent_syntax::parser::parse(ENGLISH).unwrap_or_else(|(_, errors)| {
        let places = errors.iter().map(|error| (&error.kind, &ENGLISH[error.slice.clone().unwrap_or_default()]));
        panic!("{:#?}", places.collect::<Vec<_>>())
    });
    let mut messages = BTreeMap::new();
    for entry in resource.body {
        if let Entry::Message(message) = entry {
            let names = pattern_names(&message.value.unwrap());
            assert!(messages.insert(message.id.name.to_owned(), names).is_none(), "{} stands twice", message.id.name);
        }
    }
    messages
}

fn uses_in_folder(path: &Path, uses: &mut Vec<(String, Names)>) {
    if path.is_dir() {
        path.read_dir().unwrap().for_each(|entry| uses_in_folder(&entry.unwrap().path(), uses));
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        uses_in_code(std::fs::read_to_string(path).unwrap().parse().unwrap(), uses);
    }
}

fn uses_in_code(code: TokenStream, uses: &mut Vec<(String, Names)>) {
    let tokens: Vec<_> = code.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        let inside: Vec<_> = group.stream().into_iter().collect();
        if let ([.., TokenTree::Ident(name), TokenTree::Punct(mark)], [TokenTree::Literal(key), rest @ ..]) =
            (&tokens[..index], &inside[..])
            && (name == "text" || name == "phrase")
            && mark.as_char() == '!'
        {
            let arguments = rest.split(|token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ','));
            let names = arguments.filter_map(<[_]>::first).map(TokenTree::to_string);
            uses.push((key.to_string().trim_matches('"').to_owned(), names.collect()));
        }
        uses_in_code(group.stream(), uses);
    }
}

#[test]
fn every_message_is_there_is_used_and_gets_its_arguments() {
    let (messages, mut uses) = (messages(), Vec::new());
    uses_in_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut uses);
    let wrong = uses.iter().filter(|(key, names)| messages.get(key) != Some(names));
    let wrong = wrong.map(|(key, names)| format!("{key} is given {names:?}, and takes {:?}", messages.get(key)));
    let unused = messages.keys().filter(|key| uses.iter().all(|(used, _)| used != *key));
    let faults: Vec<_> = wrong.chain(unused.map(|key| format!("{key} is not used"))).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn numbers_choose_plurals_and_other_text_stays_as_it_is() {
    let ago = |count: &str| text!("recovery-minutes-ago", count);
    assert_eq!(["1", "12345", "007"].map(ago), ["1 minute ago", "12,345 minutes ago", "007 minutes ago"]);
}
