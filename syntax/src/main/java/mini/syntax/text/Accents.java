package mini.syntax.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins letters and their accents as Unicode's form NFC does, so that `é` is one name however it was typed. The
 * browser's class library has no {@code java.text.Normalizer}.
 */
final class Accents {
    /** An accent, then pairs of a letter without and with it. */
    private static final String[] TABLE = {
        "\u0300AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝĒḔēḕŌṐōṑWẀwẁÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳἀἂἁἃἈἊἉἋἐἒἑἓ",
        "\u0300ἘἚἙἛἠἢἡἣἨἪἩἫἰἲἱἳἸἺἹἻὀὂὁὃὈὊὉὋὐὒὑὓὙὛὠὢὡὣὨὪὩὫαὰεὲηὴιὶοὸυὺωὼΑᾺΕῈΗῊϊῒΙῚϋῢΥῪΟῸΩῺ",
        "\u0301AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέ",
        "\u0301ηήιίϋΰοόυύωώϒϓГЃКЌгѓкќÇḈçḉĒḖēḗÏḮïḯKḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕŨṸũṹWẂwẃÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứἀἄ",
        "\u0301ἁἅἈἌἉἍἐἔἑἕἘἜἙἝἠἤἡἥἨἬἩἭἰἴἱἵἸἼἹἽὀὄὁὅὈὌὉὍὐὔὑὕὙὝὠὤὡὥὨὬὩὭ",
        "\u0302AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷZẐzẑẠẬạậẸỆẹệỌỘọộ",
        "\u0303AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ",
        "\u0304AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭȮȰȯȱYȲyȳИӢиӣУӮуӯGḠgḡḶḸḷḹṚṜṛṝαᾱΑᾹιῑΙῙυῡΥῩ",
        "\u0306AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўЖӁжӂАӐаӑЕӖеӗȨḜȩḝẠẶạặαᾰΑᾸιῐΙῘυῠΥῨ",
        "\u0307CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣMṀmṁNṄnṅPṖpṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨṣṩTṪtṫWẆwẇXẊxẋYẎ",
        "\u0307yẏſẛ",
        "\u0308AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋϒϔЕЁІЇеёіїАӒаӓӘӚәӛЖӜжӝЗӞзӟИӤиӥОӦоӧӨӪөӫЭӬэӭУӰуӱЧӴчӵЫӸыӹHḦ",
        "\u0308hḧÕṎõṏŪṺūṻWẄwẅXẌxẍtẗ",
        "\u0309AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ",
        "\u030AAÅaåUŮuůwẘyẙ",
        "\u030BOŐoőUŰuűУӲуӳ",
        "\u030CCČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞhȟ",
        "\u030FAȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕѴѶѵѷ",
        "\u0311AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ",
        "\u0313αἀΑἈεἐΕἘηἠΗἨιἰΙἸοὀΟὈυὐωὠΩὨρῤ",
        "\u0314αἁΑἉεἑΕἙηἡΗἩιἱΙἹοὁΟὉυὑΥὙωὡΩὩρῥΡῬ",
        "\u031BOƠoơUƯuư",
        "\u0323BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣTṬtṭVṾvṿWẈwẉZẒzẓAẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưựYỴyỵ",
        "\u0324UṲuṳ",
        "\u0325AḀaḁ",
        "\u0326SȘsșTȚtț",
        "\u0327CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ",
        "\u0328AĄaąEĘeęIĮiįUŲuųOǪoǫ",
        "\u032DDḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ",
        "\u032EHḪhḫ",
        "\u0330EḚeḛIḬiḭUṴuṵ",
        "\u0331BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ",
        "\u0342ἀἆἁἇἈἎἉἏἠἦἡἧἨἮἩἯἰἶἱἷἸἾἹἿὐὖὑὗὙὟὠὦὡὧὨὮὩὯαᾶηῆιῖϊῗυῦϋῧωῶ",
        "\u0345ἀᾀἁᾁἂᾂἃᾃἄᾄἅᾅἆᾆἇᾇἈᾈἉᾉἊᾊἋᾋἌᾌἍᾍἎᾎἏᾏἠᾐἡᾑἢᾒἣᾓἤᾔἥᾕἦᾖἧᾗἨᾘἩᾙἪᾚἫᾛἬᾜἭᾝἮᾞἯᾟὠᾠὡᾡὢᾢὣᾣὤᾤὥᾥὦᾦὧᾧὨᾨὩᾩὪᾪὫᾫ",
        "\u0345ὬᾬὭᾭὮᾮὯᾯὰᾲαᾳάᾴᾶᾷΑᾼὴῂηῃήῄῆῇΗῌὼῲωῳώῴῶῷΩῼ",
        "\u0653\u0627\u0622",
        "\u0654\u0627\u0623\u0648\u0624\u064A\u0626\u06D5\u06C0\u06C1\u06C2\u06D2\u06D3",
        "\u0655\u0627\u0625",
        "\u093Cनऩरऱळऴ",
        "\u102Eဥဦ",
        "\u3099かがきぎくぐけげこごさざしじすずせぜそぞただちぢつづてでとどはばひびふぶへべほぼうゔゝゞカガキギクグケゲコゴサザシジスズセゼソゾタダチヂツヅテデトドハバヒビフブヘベホボウヴワヷ",
        "\u3099ヰヸヱヹヲヺヽヾ",
        "\u309Aはぱひぴふぷへぺほぽハパヒピフプヘペホポ",
    };

    /** Letters that Unicode has twice, such as the ohm sign and omega, and the ones that it prefers. */
    private static final String DUPLICATES = "\u0374\u1F71\u1F73\u1F75\u1F77\u1F79\u1F7B\u1F7D\u1FBB\u1FBE"
            + "\u1FC9\u1FCB\u1FD3\u1FDB\u1FE3\u1FEB\u1FF9\u1FFB\u2126\u212A\u212B";

    private static final String PREFERRED = "ʹάέήίόύώΆιΈΉΐΊΰΎΌΏΩKÅ";

    private static final Map<String, Character> JOINED = new HashMap<>();
    private static final Map<Character, String> SPLIT = new HashMap<>();

    static {
        for (String row : TABLE) {
            for (int i = 1; i < row.length(); i += 2) {
                String parts = "" + row.charAt(i) + row.charAt(0);
                JOINED.put(parts, row.charAt(i + 1));
                SPLIT.put(row.charAt(i + 1), parts);
            }
        }
    }

    private Accents() {}

    static String compose(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); ) {
            char letter = text.charAt(i++);
            int duplicate = DUPLICATES.indexOf(letter);
            letter = duplicate < 0 ? letter : PREFERRED.charAt(duplicate);
            List<Character> accents = new ArrayList<>();
            for (String parts = SPLIT.get(letter); parts != null; parts = SPLIT.get(letter)) {
                letter = parts.charAt(0);
                accents.addFirst(parts.charAt(1));
            }
            while (i < text.length() && Character.getType(text.charAt(i)) == Character.NON_SPACING_MARK) {
                accents.add(text.charAt(i++));
            }
            appendSyllable(out, letter);
            attach(out, accents);
        }
        return out.toString();
    }

    private static void attach(StringBuilder out, List<Character> accents) {
        int at = out.length() - 1;
        int blocked = -1;
        accents.sort(Comparator.comparingInt(Accents::position));
        for (char accent : accents) {
            Character joined = position(accent) == blocked ? null : JOINED.get("" + out.charAt(at) + accent);
            if (joined == null) {
                blocked = position(accent);
                out.append(accent);
            } else {
                out.setCharAt(at, joined);
            }
        }
    }

    /** Accents in different places may be typed in either order. The numbers are Unicode's combining classes. */
    private static int position(char accent) {
        return switch (accent) {
            case 0x0327, 0x0328 -> 202;
            case 0x031B -> 216;
            case 0x0323, 0x0324, 0x0325, 0x0326, 0x032D, 0x032E, 0x0330, 0x0331 -> 220;
            case 0x0345 -> 240;
            default -> 230;
        };
    }

    /** Hangul's syllables are computed from their consonants and vowels. */
    private static void appendSyllable(StringBuilder out, char letter) {
        int at = out.length() - 1;
        char last = at < 0 ? ' ' : out.charAt(at);
        if (last >= 0x1100 && last <= 0x1112 && letter >= 0x1161 && letter <= 0x1175) {
            out.setCharAt(at, (char) (0xAC00 + ((last - 0x1100) * 21 + (letter - 0x1161)) * 28));
        } else if (last >= 0xAC00
                && last <= 0xD7A3
                && (last - 0xAC00) % 28 == 0
                && letter >= 0x11A8
                && letter <= 0x11C2) {
            out.setCharAt(at, (char) (last + letter - 0x11A7));
        } else {
            out.append(letter);
        }
    }
}
