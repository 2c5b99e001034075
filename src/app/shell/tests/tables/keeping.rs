//! Nothing that is typed into the job panel is lost, or changed in silence.

use eframe::egui::vec2;

use super::*;
use crate::model::Stock;
use crate::model::testing::rectangle;

fn flawed() -> Job {
    let flawed = Stock { cost: Some(30.0), defects: vec![rectangle(400, 300, 60, 40)], ..stock(2000, 1000) };
    Job { stock: vec![flawed, stock(1000, 500)], ..shelves() }
}

#[test]
fn a_bad_defect_holds_its_dialog_open_and_stays_marked() {
    let (_home, mut window) = opened(&flawed());
    window.click("Stock 1 defects");
    window.click("Defect 1: Length");
    window.write("6o");
    window.click("Done");
    assert!(window.says("in defect 1, \"6o\" is not a length"));
    window.click("Close dialog");
    window.click("Run");
    assert!(window.state().views.search.is_none() && window.cell("Stock 1 defects").contains("6o"));
    window.click("Stock 1 defects");
    type_into(&mut window, "Defect 1: Length", "65");
    window.click("Done");
    assert!(!window.says("Defects of") && window.job().stock[0].defects == [rectangle(400, 300, 65, 40)]);
}

#[test]
fn a_row_that_is_cut_and_pasted_keeps_what_no_column_shows_any_more() {
    let (_home, mut window) = opened(&flawed());
    for (from, to) in [("Stock 1 name", "Stock 2 name"), ("Pieces 1 name", "Pieces 2 width")] {
        window.click(from);
        window.press(Modifiers::SHIFT, Key::End);
        let text = copied(&mut window, Event::Cut);
        window.click(to);
        window.paste(&text);
    }
    assert_eq!(window.job().stock, [flawed().stock[1].clone(), flawed().stock[0].clone()]);
    assert_eq!(
        (names(&window), [0, 1, 2].map(|row| window.job().piece_id(row))),
        (vec!["Side", "Top", "Back"], [2, 1, 3])
    );
    window.click("Pieces ID");
    assert_eq!(window.job().pieces, shelves().pieces);
}

#[test]
fn a_blank_cost_beside_prices_offers_free_or_a_price_by_area() {
    let (_home, mut window) = opened(&flawed());
    window.choose("Unit", "Centimetres");
    assert_eq!(window.cell("Stock 2 cost"), "area");
    for (button, cost) in [("Free", 0.0), ("Price by area: 7.5", 7.5)] {
        window.click(button);
        assert!(window.job().stock[1].cost == Some(cost) && !window.says("is blank"));
        window.press(Modifiers::COMMAND, Key::Z);
    }
}

#[test]
fn a_half_typed_cell_comes_back_marked_until_it_is_confirmed() {
    let home = Home::new();
    let mut window = home.start_on(&shelves());
    window.click("Pieces 1 length");
    window.write("65");
    super::super::files::await_autosave(&mut window, &home, "\"65\"");
    drop(window);
    let mut window = home.start(None);
    window.click("Restore");
    window.click("Run");
    assert!(window.state().views.search.is_none() && window.says("still being typed"));
    assert_eq!((window.cell("Pieces 1 length").as_str(), window.job().pieces[0].length), ("65", mm(600)));
    window.click("Keep “65”");
    assert!(window.job().pieces[0].length == mm(65) && !window.state().document.has_invalid_input());
}

#[test]
fn after_a_size_typed_into_a_new_row_tab_goes_on_to_the_quantity() {
    let (_home, mut window) = opened(&shelves());
    window.click("Pieces 4 name");
    window.write("96 x 48\t3\n");
    assert_eq!(window.job().pieces[3], piece(96, 48, 3));
}

#[test]
fn a_column_is_resized_by_its_headings_edge() {
    let (_home, mut window) = opened(&shelves());
    let before = window.get_by_label("Pieces 1 length").rect().width();
    let handle = window.get_by_label("Width of the column Pieces Length").rect().center();
    window.drag_at(handle);
    window.settle();
    window.hover_at(handle + vec2(41.0, 0.0));
    window.settle();
    window.drop_at(handle + vec2(41.0, 0.0));
    window.settle();
    assert_eq!((window.get_by_label("Pieces 1 length").rect().width(), window.job()), (before + 40.0, &shelves()));
}

#[test]
fn a_list_over_stock_of_other_materials_names_both_and_offers_stock() {
    let (home, mut job) = (Home::new(), shelves());
    job.stock[0].material = "White 18".to_owned();
    job.pieces.iter_mut().for_each(|piece| piece.material = "Oak 19".to_owned());
    let mut window = home.start_on(&job);
    assert!(window.says("pieces of \"Oak 19\"; the stock is of \"White 18\""));
    window.click("Add stock of that material");
    assert_eq!(
        (window.cell("Stock 2 material").as_str(), window.state().document.review().first_hindered),
        ("Oak 19", None)
    );
}
