# deflot 0.3.0 for xlwings Lite: lot sizing for a vendor and a buyer when part of each run is defective.
#
# Paste all of this into Lite's main.py, and add the lines numpy and scipy to its requirements.txt.
# Choose Restart in Lite's menu, and trust the workbook if it asks. Then try:
#     =DEFLOT_OPT(12000, 48000, 500, 25, 25, 50, 10, 12, "uniform(0; 4%)")
#
# "deflot new lite" wrote this file, so do not edit it. Its source is the folder addin/deflot of the deflot project.
# The block at the end is that folder's model/ and cells/, without comments, and packed. It uses no network.

import base64
import bz2
import importlib
import json
import sys
import tempfile
from pathlib import Path

from xlwings import arg, func

# Lite makes a real error of these names only, and only if they stand alone.
ERRORS = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")


def _solver():
    # It is unpacked on the first call, in place of any other version.
    folder = Path(tempfile.gettempdir(), "deflot-lite-60ac9153")
    if str(folder) not in sys.path:
        for name, source in json.loads(bz2.decompress(base64.b85decode("".join(PACKED.split())))).items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(source, encoding="utf-8")
        for name in [name for name in sys.modules if name.partition(".")[0] == "deflot"]:
            del sys.modules[name]
        sys.path[:] = [str(folder), *(path for path in sys.path if "deflot-lite-" not in path)]
        importlib.invalidate_caches()
    return [importlib.import_module(f"deflot.cells.{name}") for name in ("functions", "errors")]


def _call(name, *arguments):
    functions, errors = _solver()

    def for_a_cell(value):
        error = errors.split_marker(value)
        return value if not error else error[0] if error[0] in ERRORS else "#VALUE!"

    answer = functions.FUNCTIONS[name].call(*arguments)
    return [[for_a_cell(value) for value in row] for row in (answer if isinstance(answer, list) else [[answer]])]


HELP_1 = "Good units that the buyer uses (units a year). Must be above 0."
HELP_2 = "Output if the line never stopped, defective units included (units a year). Must be above 0."
HELP_3 = "The vendor's cost of starting a run (per production run). Must be 0 or more."
HELP_4 = "The buyer's cost of placing an order (per order). Must be 0 or more."
HELP_5 = "The buyer's cost of one delivery (per shipment). Must be 0 or more."
HELP_6 = "The vendor's cost of one scrap removal (per disposal). Must be 0 or more."
HELP_7 = "The vendor's cost of keeping stock (per unit a year). Must be above 0."
HELP_8 = "The buyer's cost of keeping stock (per unit a year). Must be above 0."
HELP_9 = "A defect rate such as 2%, or text such as uniform(0; 4%), triangular(0; 1%; 5%) or beta(2; 38). 0 means no defects."
HELP_10 = "Optional. What to give, such as total_cost, vendor_cost or cycle_days, or a row of such names. Omitted: the plan and its cost."
HELP_11 = "Optional. One of integrated, unequal, single_disposal, non_integrated, rounded. The first is the default."
HELP_12 = "Optional. The smallest shipment allowed (units). Blank or 0 is no limit."
HELP_13 = "Optional. The largest shipment allowed (units). Blank or 0 is no limit."
HELP_14 = "Optional. Shipments must be a whole number of packs (units). Blank or 0 is no limit."
HELP_15 = "Optional. One of these, or a row of them: unit_cost, salvage_value, rework_share, rework_cost, screening_rate, freight_rates, service_level, weekly_demand_std, lead_days, lead_days_std, min_order, max_order, step_days."
HELP_16 = "Optional. A column of values for each name in term_names. A blank is that input's default."
HELP_17 = "Good units in each shipment (units). Must be above 0."
HELP_18 = "Shipments from one run (per production run). Must be a whole number from 1 to 1,000,000."
HELP_19 = "Scrap removals in one run (per production run). Must be a whole number from 1 to 1,000,000."
HELP_20 = "Optional. What to give, such as total_cost, vendor_cost or cycle_days, or a row of such names. Omitted: total_cost."
HELP_21 = "Optional. The name of an optional input, or a row of them. first_shipment and pack_size state unequal shipments, and step_days makes the size the mean of deliveries on set days."
HELP_22 = "One of fixed, uniform, triangular, beta."
HELP_23 = "The rate (fixed), the lowest rate (uniform, triangular) or a (beta)."
HELP_24 = "Optional. The highest rate (uniform), the most likely rate (triangular) or b (beta)."
HELP_25 = "Optional. The highest rate (triangular)."
HELP_26 = "Each lot's count of defective units, or its defect rate. Blank cells are skipped."
HELP_27 = "Optional. Each lot's size, or one size for all. Omit it when the lots are given as rates."
HELP_28 = "Items with the same route share a truck. A blank is an item on its own."
HELP_29 = "What a trip of the route's truck costs. One row may give it for all (per trip). Must be 0 or more."
HELP_30 = "Optional. As for DEFLOT_OPT, or status for what DEFLOT_CHECK would say. Omitted: the plan and its days."
HELP_31 = "Optional. Those of DEFLOT_OPT, truck_capacity, unit_load, policy or item (a name); or a row of them."


@func
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("result", ndim=2, err_to_str=True, doc=HELP_10)
@arg("policy", ndim=2, err_to_str=True, doc=HELP_11)
@arg("min_shipment", ndim=2, err_to_str=True, doc=HELP_12)
@arg("max_shipment", ndim=2, err_to_str=True, doc=HELP_13)
@arg("pack_size", ndim=2, err_to_str=True, doc=HELP_14)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_15)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_opt(demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost, vendor_holding,
        buyer_holding, defects, result=None, policy=None, min_shipment=None, max_shipment=None,
        pack_size=None, term_names=None, term_values=None):
    """The best plan for a vendor and a buyer: shipment size, shipments a run, disposals a run and cost a year. Under the policy unequal, the first shipment too."""
    return _call("DEFLOT_OPT", demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost,
        vendor_holding, buyer_holding, defects, result, policy, min_shipment, max_shipment, pack_size,
        term_names, term_values)

@func
@arg("shipment_size", ndim=2, err_to_str=True, doc=HELP_17)
@arg("shipments", ndim=2, err_to_str=True, doc=HELP_18)
@arg("disposals", ndim=2, err_to_str=True, doc=HELP_19)
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("result", ndim=2, err_to_str=True, doc=HELP_20)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_21)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_cost(shipment_size, shipments, disposals, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result=None, term_names=None,
        term_values=None):
    """The expected cost a year of any plan, such as the one in use today."""
    return _call("DEFLOT_COST", shipment_size, shipments, disposals, demand, production_rate, setup_cost,
        order_cost, shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result, term_names,
        term_values)

@func
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
def deflot_ea(defects):
    """Ea, the expected value of 1/(1 - defect rate): units made for each good one."""
    return _call("DEFLOT_EA", defects)

@func
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
def deflot_eb(defects):
    """Eb, the expected value of 1/(1 - defect rate)^2."""
    return _call("DEFLOT_EB", defects)

@func
@arg("kind", ndim=2, err_to_str=True, doc=HELP_22)
@arg("first", ndim=2, err_to_str=True, doc=HELP_23)
@arg("second", ndim=2, err_to_str=True, doc=HELP_24)
@arg("third", ndim=2, err_to_str=True, doc=HELP_25)
def deflot_defects(kind, first, second=None, third=None):
    """The text form of a defect distribution, built from cells, for use as the defects argument."""
    return _call("DEFLOT_DEFECTS", kind, first, second, third)

@func
@arg("defective", ndim=2, err_to_str=True, doc=HELP_26)
@arg("inspected", ndim=2, err_to_str=True, doc=HELP_27)
def deflot_history(defective, inspected=None):
    """The text form of the defects seen in recorded lots, for use as the defects argument."""
    return _call("DEFLOT_HISTORY", defective, inspected)

@func
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("policy", ndim=2, err_to_str=True, doc=HELP_11)
@arg("min_shipment", ndim=2, err_to_str=True, doc=HELP_12)
@arg("max_shipment", ndim=2, err_to_str=True, doc=HELP_13)
@arg("pack_size", ndim=2, err_to_str=True, doc=HELP_14)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_15)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_check(demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost,
        vendor_holding, buyer_holding, defects, policy=None, min_shipment=None, max_shipment=None,
        pack_size=None, term_names=None, term_values=None):
    """OK, or in words why DEFLOT_OPT gives an error for these inputs, or what it warns of."""
    return _call("DEFLOT_CHECK", demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, policy, min_shipment, max_shipment, pack_size,
        term_names, term_values)

@func
@arg("shipment_size", ndim=2, err_to_str=True, doc=HELP_17)
@arg("shipments", ndim=2, err_to_str=True, doc=HELP_18)
@arg("disposals", ndim=2, err_to_str=True, doc=HELP_19)
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_21)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_schedule(shipment_size, shipments, disposals, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names=None,
        term_values=None):
    """One item's run, a row for each event in order of time: the day, the event and its units."""
    return _call("DEFLOT_SCHEDULE", shipment_size, shipments, disposals, demand, production_rate, setup_cost,
        order_cost, shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names,
        term_values)

@func
@arg("route", ndim=2, err_to_str=True, doc=HELP_28)
@arg("truck_cost", ndim=2, err_to_str=True, doc=HELP_29)
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("result", ndim=2, err_to_str=True, doc=HELP_30)
@arg("min_shipment", ndim=2, err_to_str=True, doc=HELP_12)
@arg("max_shipment", ndim=2, err_to_str=True, doc=HELP_13)
@arg("pack_size", ndim=2, err_to_str=True, doc=HELP_14)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_31)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_route(route, truck_cost, demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, result=None, min_shipment=None,
        max_shipment=None, pack_size=None, term_names=None, term_values=None):
    """The best plans for items that share a truck, a row an item: shipment size, shipments a run, disposals a run, cost a year, days between deliveries and days between trucks."""
    return _call("DEFLOT_ROUTE", route, truck_cost, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result, min_shipment,
        max_shipment, pack_size, term_names, term_values)

PACKED = """
LRx4!F+o`-Q(4%dH8BC3M}Pf9L_h$4|NsC0|NsBL|NsARLKq+lJT&&60Z;&7_}ksrts;O6>}$1GP6o6fr9^gUZLf9Pv$r|!-r3slWKIjNhV31-
TMgaoy{#3ao!3HYd#(lDH@2Nm1Z|hBROSY$wx+cnj8v-o<=lOn>8Z)K!jLJZN<~ElQX9KR000zG)_?#20Q;B^LwmRyQKJX|kz02G>n5`--Q`l9
z2}{_pjVS!pI<K7N84lVR$9uPm<bhq@1JZZ&yIY6=<9vEvA(u!dv^@H@Xm&fnw4<v>)U&+gVc5AYL=dWbOQU{@q3k3+cxRSCs!-DiI~=nO4+U*
byA=J1MjW~dml=1FrC}GOET_&>fG*qfx7_HO>0I%fv>Kg8R+ir+d6}0qi&8N4#1##2Q7dw_B`cvt@LX_Kqv(TV44qitZ8}RI0L)KJ79QV+`j95
_n<{x_Bq9EyD>srYS`%At-0C>8*bX4O&2zRPL?_zY~ER&ifEN>gI?yZUGF`6*ud<2al3TUJFe%fd$%t(FJY>7)!VyWY5}IqZua6qwu)1$D^qN`
w?nP4Is>b-RjRZwC~AhATfN=tI<bAdc=c{T3$y}iw|6*B?XtV+<vKlGFwh-vIDo1F5iXe&LPUvBp}Ou}-gpn7(cZzTdg^zaP$>AlPqEPoRVWly
5JDe#Rhy$lQ@d{B*FnovHI?WC-MtQ!yK7YRd%fBm8CWj9`{b+|Xg~-E1PBR)874*)+D}0Tq*K(`o~i13H4h{JXa<1L0#hJ}K>`pEGz8SzqsfIm
C!%Ea44MXvfIUC}0000IH6=|YKT~R()i$T<GEYxXMrkumPt`o8^-R)cjYC5X8A0hZ&;ZafFh)aqo}iOS5JUut<xeT<r;2;hr|Ku9^xC25o<bTu
H8ci*(UU_!00000LXsdr1jq!_Nr|bGNr|-8HjOr@%tQ}RXk^G}00000B+^P`n1W#ekRne;lz9a7O$`Qs+JFE6XaE2J1B0)(AOLR?!Vn<>c8LN=
6VlCI-?92k!(%@4+^RySFY)vKt`GR5`lD)tpH?HomS_7J{u@YC%+$#qI45YX8zR+93Xz+2CpSddIVw!x5163vF3<E6>Lbeg7C+*z=y!yogqN!#
&Ori}0N3CtnnRJH+C5XKioSk-kemx~$_kha_(K!j?d*AToj=?2@16f=laoy8J5z`E|G`)+6{$xR6{B`2;<e4Z`n~l<hwGAk(3KK5R18h%cu6D-
@wDUv6Dka$Ti$jObx4b}-OW{QNhac6Q1Y&3RM#~ReYu#iUUsFvFEdUxylQz|(Y@N%v?9bWW;yA+rNtZyE|82Ja4@PKNFao{C;W#IIsX@G|95j{
?B&RGV>efURc|H^VK@(uUZ>)wQ{&tDu)oEm<CYSir`7xA!g*rV^|eM)o%IICCD?v)Ym{Bm0kQov&88b1a%@H6R5Fm(Opz~AOf!?Q<LBN|=TI3P
_YQq9Kco-VPmS5(#l>w|&xR@|GZ$~fH36pu$YzokmoCm6rlS$#3$_01kMS9E{nYO~pZXVle;~N2e;#e255eJn?oToP6G_qgpTu)^O*X_8M`$>q
0umZXcG{2FEE*zc)ejj55k1gBP()u@{tJl86oTwq&*R98i|ZtR#=Nq()tv=+*hl6+xROW8J`4hcGb)GxKac4vJk)={t%E)qL;OnV85eYB4@nPH
yz!UIDgEAj<KdkVte$@N7BfHu5UD;Yq2g3{0!YCIPqES9Baf7UM<3Rif>VXS)c2i*+Vr&-Nl3KVoq-xw_LU%4YW`c?Ldy+YwpLu>Bc<rj#>lLq
+fpNJp>dX3Gbo@9WOY=joYX)-C|cvo<bcu#=o``lW#g6Hz=|dH;Z2UyJg4b{!c$a?0IS`2!aAUpc*+n6B1g2Va@1=g=8>~ca~rA;T@MtC-8!kv
Z^J5?M{fUS@fd~E=hLgMTqHj)@;;CazewId2{87c8{^6D_<4RWZ*2}a9T!yJV@}Vr6~25L1vq%91cf45s}y1srD&_*M}BV)b9}w^i5lb@VS9&<
FN;n;;Q%?5t6zIuDuo#l$v|w}R-#SO)>aD6tYyo!USf;%=&*fzP8vyMG2H$<wTyQreOG;~nU_7hK34k`&o-4$Q|_-iHj5NDc%U=*aGLGyq+-5b
m!9A-Emr&B6cU8F3+Ppft*sno$|ALv+M+AH>lwL7KaO1M`H)WtW~lx75-MitD(+6rS6|j~%19AW9+a$G<J&QrN~LV_ym5e?CQNrfotM4jDw#xx
snm|9V(6tTO$fDnx|26%OI))vMol2=SrMYpeK6yC%*QFeLgcxpXYfY-|E+6`{%Y#nCE7o?gsn7$i#$9#J7;dzrp^e4CS@0x#BkLeS>KgP?GfC5
{E?A$wA$@4Cg=xyez6f(;|0Fi8MHz{vrBSuF1)DVtG#6gT-ispk59Ka*iE7zNH0!C0U^H8+mp<2;)B4nx{0~kYVq(gXA9|Mb{;jGhk{|ILmC(Y
L1HvnGcv^@F6`&$Hd#F)V@Guvt7ih<`FmO0%^hQ8YFSrI+RDpNSKTjE<3JfG@L;AtXWXOu{f6AGqI@mG5%)i45Qi=6tNdO<68Fi&yoKPV$u<&h
oLAv5t*6E?NuKzo95LP*Dtx7`t<c-7KKL_SWlc&>6|ZmWyN3R#&UyDW#~=rGQ9KLmX?5JpGt0B4@^OsZ4VAPp#5k%iivy(!0Z_qImSh%_eZ7PO
9QEkG*4f@RJ>zXoalWSSck0VgKkYe1p$VX=aF&o7Z}Zv5)9U%rD)!&~|3CLnAW8(h*+PTEwAn6e8=1f|fZWVjb%GAzy}8IuVbaSf2&fb-#Wb*S
AhL|<AG2RjVI&rso|AX*F-sgZ&tCq#mp(-wluGkaBi1;^6ni}i;~-2IH}NU~1_k@K5b8u>5V7Rl$C}Jc`&=>W3eBYxA7M00TrQcxFv^+nIX6QD
9Azl2O;JXKwcbq99UsLppMF`CbIk?KSfaecIvhVds*`JM-8t1)WcEB0vF8lmjhk4Web!Gm<rSC39-EmiImsq_hgN5N8)=E2xNb#CEa}qlimuJ$
C}h4XlK#)B@`E^>+|%nnCtD^Rqh?W+9=v}(|76l6(b;WCI3y@F*+7UglS*FXo|AX!w?``eb;p<U>y8Y)mesbefl)Etv?Sfgm$XJd4*gXNF`Q6`
0%~fC?b>M+L@{vWVg1@s`DI#7Qq0m4lSNfYw0KEb`^^PmHRhIuIh%ZI#yY1wW1gAWFI<q>>s3;_E1vf4SRJ<!aVgI{g7ocV7@E`ymqk&lF2axm
4eZWEJbcbis=5(_%vR#q<2g5&!YH`~=ROdP#8qVtppXJBTLwdZmk!pMJJpyN04}w?Bo^0Tv;_4{Ev<<h{e9`9o77`|ZPhpQsq2`VoT-YqOn0R|
S#rGO?N)nUxET0__bG#ZlNgaTOXPI=zOk0JzRv!nd*zwWqV--aWc5*#M~FW?vsCP;eP4z0Ul?8$oaHTV^%A}6Ql3+z!g_Py)RVB8VCK(K;t<SO
K0Cx7d<v5&&k)LDwo<eX9CRh2oc&eNjha$~TYzu3vdC*88&WhOnR6;L#yR4hHzU$N7kyn`IdI}rbJve)#0W%{fs409CJb)WU1cepHk6i9SXOae
u=gKm5%>T+-j)+3{v+ETo2Pp;M8NvcB9E;CG8ABxWPM<OC?teN!zMiS_p<+CABKwmImXxkV4wjq%rXRAvq(XnDCitGslgQcRMiLBC^|%A>9qZ?
>puLu^thP9fL)rTC}7PpR9GW22E1MB9_Bwecx6DMBT$73ywEajJvrUirI@rdt{3vL$e{&jQr+k2ht<IA>y<Pzu`7}UyQ%=rK+qxx5ol4A-clr=
pF2LEUt0KE;i*5J9a+KL)`xQJb{Kd?`~BQD+cynLJ#)=a+JXs)Q^$hN0K}=QW1?%pz3iK02`s=Am|`&jG^jF&e{walqsNZA&LVIRF$X#h|20vv
<NPmyU__1ufhQPf9PO7cJZW0xzORSa>F6bZ#eHP!*LxdnL2ZgOb`}SSAwy9JI;ho0n7V}-0<Rq(i@DW^@8kIdg|TEr84!Vwos%NM%nh<G4-8v-
P)X_;zXcvHZeXbHp=auzGM+!)$V0(lW10*Q0A@l;gzQk#+RUb8?L^H=czDi1y||cen;yL@d_rNU5ju$TpUJ`BrYI5LKpnf^Mt1H*XgCA#_UUs@
;iUx`$quY0Db$4+DZ&*4jI$7_ZN^B^Lpt7Nk$Tm_jDefr%!@#Q%t}%bV&^(Iw}~YuVGlaYypsiua$h#u@P$O@8s4xX%^=cuiU^ScP=o}aLXby8
Ve#DGFIP<NOWV&4`m>nR88EJOT^725j_M+AP+aCj#kSg21Y&|ExeG`j7<byn`N98JsFFew1whx=;~+dd)X+);kI2uxw?p1bhbn9D(Byk8V51B$
Q!|I6a^51eni^t3kjuq|hGCSW$G7G87=;xsM1bqJn|*yNneGYjrrBsf@<j-u{?!qurgr1TFDofXML{+p6=5JzBt{49#mST+Cae9^18+S1$~^Tx
$8KnQQ=(y8CMGfubtaq<Nl>>e#Dn?=GX1H`Kg%jl)BAEIMyzCLLXDVb$gu-1#zO%6l3>h9q!cJLw=$C;fFxiQAf;q9bX^>?5d@9a7$&B^jjxP<
gN;Lkkat3)7DEvJhqtE9JL2n5%q&%kvqh-3$>Ev1D5}5|skFq(ei>5~)uvEHo!MOP0}wcC6-g&il8JE4A9@}BU|NL*2q}{PEVcWb9=mlOt(16S
KZU=yk6Xi^^l8@ek%rU==`LbV+1>HJPhbxTa`;INF*MsPV34Y#1rSCoSi_WUQn;8jOfsyBBVKLBr5GimQtFl(bT)8Wh~>3?smsJv<*a$VeA^IO
m=M&cNhZ0zYq!Gp&KGI^I+_b!Dv>ma9Ld_0$bX1;vn?Fo5@u-q&-8H3J!oN~067NWfT%U)8AGFff(BX$pjv6Iq~Y&@N+C&-rYgmPpkcwBu-U&|
M5~(>gtf8l_C0AqTAkthH1Vg{+^du?arVGuCb|!7pdRWkAhrABoWnYqz#!B#j5_s!O(=Xic2wv?Ndzm`h~eECQQ3-UV>TI-B}nHOq)15ug%ziW
HX#bCBf)=Ax*%b5R6;Ls1KWCx#JP^QGQP;=_E=1j1c9%{{)d(?=x~0&Bd|vTghTeZcqbJ3{ZiX*Qt>k~E@~vZ@|12gd6c-(P%B(U_h{kUpnG*U
T8WDcPtD!7aV>C9d&Ca^tG`c%N%m(DU%%e`Mk-Rx9ala~!dZeANiq`ICCnzJM4iSHC&Z=K98!v2?O{0E>PZwtoSErQmNYb~zmY&H<y8$==>eUq
G~l!|aCasn$Gy3Mz?2BR`W??ItS%sL!t?jJuDRK9_T6AQ2C5y&n(Q1M&fW%xe>#1JSZO=^Y!y}phancXPKk<TYK1dkbpoah0!ct{ppX$ov?yN=
Vky9a^)o?~>vrPb3Aw2c(n2G4ndn+PbYMsdsHZ7cjjqU4N(`<>8Ac3T43;+q#Nx0D4=y}S<>gGQLK6XyvLJ#K)z>@1PLpcL)vgIwSm2TbMn+Qd
v}#2UA-GUf5T1VMRP^4>m+Jj+B~dvZN-?-(UVlaoniNcJkU21npq^RqdPlUKA`ev-k(g_?aRRo33JEAtx^Qt>?al1Ct;i&TflFt02n70X*QlG?
^3cZj^z(L<FDGXasMI}EoAH~v->W3~J9h}2+gDgZTc7~~G61FY@s->j63yL)*wd!4jYM6qL+lWUM@CufV^gJYb<cahUq2HY<k77b(X!SmAa=-B
8f2a@-AumGW=6XL+4^}vU!>R|NmQv;RjZ;Qf`ur|TIiTi$p@09omiulGg>kS7WLyg`Oi-H`rNEqD8tw5U>dtPS72&XPR%u>s9`x#s6WpQ;Q<Qk
ieB=~g60Jz?MHzMwQU4zL|`{5+k$y!?6hDsPUKXA{V(spGwq|)Tc~e<Toh3hOzC-uS&)!~Z7`oyufaI_b#(OlbiW=abKse5iyp%}dkz5{peZXn
&@`A6H>pR~GfV}H!poRw&3Wr-r`KWQD4sqkzL83A3?7r`*{mn%N#CvYg2EVj;fN_*d>hDM<?zkO%5ZPzHE+JBs~Tu+G{k88QLj&LZ5t8=$Wjnc
iQS;y>|ZJi;8;+D+PXBNf+#@~3CGrl&`NW@>w@L7xLE7-;Y7APLd-QWR=%U*bAQ}-*eUSs=MUU4RsyiZ6o-EwHCRE2ndzmavXgWt3SDwlZT}jz
*&1)_{5LD}ClQ)RR4HPH04T#MRxF>3$c{_s`JN<?$X70@w;j#j!9ij|DikczeKL<HV<I~CT6;E?#-n_uZbHF9^23`bVihv*{ttjPjV8hrB49;w
lc3Cmay`&#Q|zKtZ4%GUa%uIB1qd|y9%%TUa)r$%iM*~II1nU2l!k=+b5wMKdurKAHk1lfDNqL^_x(&?qlvVi32pr%PI=x*?tL=^d$xKWMRB^2
LJYu&pI1zvfO|k=1;OFl1w4Gbo2?Wrq8c43<v4Kj-k-D3KaI?j&p|JPi)yI|C=RA-rC4S_V&z#!XsQzKWhY`a)zzHgmNQsy@=$9SnxG#A?-u~v
{&5UAp&)Phuu#$L3{dTOV313}QccSs_-q)4Ua)hHB&<wCV4^xzw-SmKqN|A+A5_n4VvB#%->Ep`oI3VS*!oy;yFREGZMqt+U5#Hr7wuP4R7Lw;
8irxlZk)bcScN>iT9kI)ib>BuVxp2xQxJ--0jRzpA`<|H`NK8ukZD%LEdBRKWlHg+4IL?@FC3LP7Gdc=xrSPpJ90iZsio-r{+#FS{D8#TLdOtR
cmiOBNo11(2pTOM{6BfV)A{S5?W2S*&H6jjBD1OxPyxh{SLv`M5Totr>ArqlLtX?@_Kh0*eZ6EMGRVD)J0BOYwP8~3oy#^xR-_VTM8fw5RUu{$
B<>u%m|%qkA3ZjviXAKS`&|PRFJ@wc0fK>gwK`!{H|Ar0X_M>a%-xTBn5nS{5luuvS^|bm;)21n>iS+{BGUyF*gvr!SJV>@-{!iHRzqTYJZndr
t+NIiE;)~5tgp=pv_?p0;e8@_zB}>r#@#{a*F)UU>h%vh@VIMas}#)49BFQ{@@|zKIh7sTQvXxV!|l+`UZzn<!IX{m-*vQRhl#cY6T0KHx;YvR
MV$(E9%3!^w8&Kg*GrEbHIM>Ksb0D8&qp3nWR_ZmM$W67Wx`TXlflB41SLU)NNMNrgIq~VIZ9CH&4tFZ1Cb6nYuyZu!G@0W*~n+Y<W-r3r4%8C
jHw{c#<6M;4?5B_{$brNQaMVXZt>PWOo@?aT{X_EQ*sfsJes^hi)kF34}CEX=qZ%gwPLyDvj}r>Hv_HRmLp5L2$3M6RHkKRHk%sgsKk9v6#;;c
ZcKO@U~)w~yZlb6E~!}-K6hCT&N~oL<FHoJizG)ZhW|!x#LWU@O7(DNkkC(!ts~-Y4I|yPx|o!5Po${%ckoPHvmnLZ!~4S54rMnWE~9kMS(mgs
<%{}vZ{vo|r$|(ll`Gz^gvsa9kJi+F_6n!QRh`tjO2Er#f+9n%mGf>hLCL!r22R}Z4=@gRyTL<4RJ2h*#vBKRjwOeSV~J^6jFN*ZD)N2IB*T+X
L&ClZvYnMRI@71GrgbQYsCqJ7sw@k;YppuOaMoj*qQP?1O2^6&xP|n$t!5yu^^nVbRk~w(mn>UzL&OB>!&r-%N<`RF9IZyMHkr$;*^;cpJ7m^P
T#92ADVZi(mm^+)11Hq^%zVA?$gT_D74*T9F5-vo09X|e6lMK4NRerFZd(+6^E2QiK@@o^h`eX&rQsB)kSWthXEZqwtH_b)7Lb)IFelQ_IE!W>
L8FHfh?19-WZr=;w<n^X7IS=pj>K{xSXpHdt|XbnxgxOi%z4%Wht`VPtcS1pPdvVP$%r1adMpt0Xwh_t9-n;R%+VXvL?PSdq_Z#P#N3p@UiA^b
3C<l!C)9e|a{_}^fMr;7WC-(Y57|-997~BrehA@T3G(99ktj5e#)GN78yuGq&r!i1)Wh=fu76K<Sg{8c#FnYo=uHJblN=4iVltOqukcM^j#=J+
381j`ek-=BKzzZ+;s&BRo*HiZp9X?zCz8q?LxMvTWPdu0%4wL_l_^ZH2=&$mFY+^UD+MUCDGiB!g+M}!uY<z#kIOw}`qt_nYv$n>Gqc>9L+0j?
KzGn2llS-WT^2RI%>5ss`e~V=%pDb>3AiYLF&7{^i9ypyH%H?jD##YHH8p5bOpO!UV+>O<u0fJ|bM*A-zT7!&_Vab-KwoLVPrDQ-&$&vvL0~Vl
qzkUk4_+zP0kg!SoFvTd%{(OeE5!W#_Xd@*?hmWhcLn2?n|Qd9iYf+*^{L10gQyUQC)n&!(dSy`(&8E>VF%LPT#|3s#X-BIHRII#b$mCoLf3QJ
ke6(95YUQ}2&~Tn!iEJ7OA@$4!$w7Tl(`fI>?gt)dvFhqAYm%_Wz+jP>Q8O_uaKc}RS4vePEHgB#+%&4(8iYw05WS<cxKR*W*1nA;x@NnA~9En
ASh#&c6nyFO@SFO6kQaNkYvWg;JU+n3l=OmP6m$9G}dpu&CPy;?xrdU-7gHM1QpYZ%3YM9+BCguS}yq=5;FJlsw_#veN4$stt?!wG-f(NLP-|K
5mzJc&hIZ2A{TirLZJ!SWlSoiB^lm6(&`On65@KbEOSw@#SRtt@0$f1PQw(FZfOxs#>`hPrBAR+mST5yrSTLubd;s;rdMN4FMNMmxSsl5ZrMZN
j+92wMy=wxEZ3{cuC+P!&iK+k6@2Tvk39sUGw*0nQb)G9k>W^_YdMK3S^-&NVnHDgp(Xb+0|gYZ5E7u>?+sAPlW&#Bz5LuFyyWOEKo~5YdPg#G
80558eo#d~K`1Vw^P8zWD9Yni^Vq<(9cevg&Lc3!gr7+?ZE}ez10&%bO#<s(rUEFZ3`MYN4KR5g^!PVKRChSvZn+qPZ6FQ1dNh>8N$1uk;?*4?
!K$%mdIc3ABj%}gz_WxBe-Y`I0cs`msUtJ5P2!Ho5+T!3*nWtvMFloi%-=a;rQ{v6dYQz*nF9=zECvI)289|g>f<K-^M50Ymm9yV^*eZi4~sOr
P(*luPyqg95a5hdM}&D0zA-;0)JYb-l982k&Bz{9Q3d$=W_r14CiShKJKqy>9DH1o;P%=})~Uk1teX(gr67@F$tldFI>u5_OR&+J0)jx1%AEL#
LK1k$z;wFIxL;2^qsY;MQ^R}8G4nn|Ui8k~uS)e<&tqKQ9#&?L(~MxzC50ImgrzDM64`@1{4UY~NO+?UPntOw@fBK(5f4ybK39ecwwu5$MiJ5C
BM#H$F*XyF)Q-#E$OoIg`%?Fb6I_~wPAudJt^$$d$V5DWAd^WUp^j2Gl9-k&ncng0<;#-9->-gNK@dNa=a^gGtQ3s{N_!Q8*uchZbn9N?B3*QP
rIU=!K{ldJtD3g!iCU?;6jK6sP^5<n;=}?<2^A8y`9Axs%u{{HQ?$SqaS%MyY~hqbIrPrGs)`r`Now?*#8=ac{9c;WTR1me2?&XV1c(_^9FK)@
9a%Hv;%1U-$uZLMuR2_)2TD;=duW+2jEO>NFXQbV4m%d*p8QWP1wjC0LNyb_fx*N`fK{>ZI)chGVU8EhqNXO@Nc^FYt$TaAT1q98;x?_Mj<?78
3yw_@01`yi#)E)5joBhJWf(*mYXNfm-A9f!XI(aZ)4!;Pa5Te)D%G6ovv|04&Kgk8U!LrOWOx)_dg$WqbJ>^mxPtG-a1(4>ebFBS`kx&@Xj8++
afE-i&?d7vHStyuDZ24(XGpyYYlX7b@PN=d%(z|F1b(2E9Oizf4||!Se!Ja~iY-A8CS;ORb$I%sT`MChs~^_^iq0q^D;}QFnFJ|KSpxL^VoUeF
yXSPZ)$4jU(fgY_-)aCHyC6bwcVADR%|n6FpN87_XGnD#vQ1b<Pc=~k<N(Mj2UMzmmlaGEVHiM_kw!>?2x^nU*}4$%^|P(c_4i#l*xH<2UA#Ly
qClJ82MvF>>i*ZapRYLe<(b@Nkt|ZkB<7J|&(vS{|E1x!@I?2Il@xarEYt(Sn4-SEKVuKV=@D~L@S2qhRJWk{!6p*Ub%2|~f%$xI^wI<UOcZLO
Ou1NA)e7Rb7;zG(1e((;tJKcU(SnCAODJV_W^}2wVxQ4;rn{-jbR<hHo*qZWHcfYY+|4%3ZAxfK%)rqn_Eq?Z3g;;<Q_hjp=*Jn-@i}d1W|+zw
9W}kFB}PiZ*D%V{%S16yiBb9EWD$fmQGaShlNIY)!t99J88=l~u>2OA@afJ%9zz9(l5WnYd32@Q3#yxb_i|w|H(;PC)*y14fGh6t9lq~RtC;?f
Nsr8A2>_pU^cT}i`nM?&w*}-sKs=))$VGs04y+>t9fk&YnKaD&b{exBllSv8)Tmrx-qP$B5Go|?_w|R5*P0m|`N>Er>nc)K*MhG)G?P9|#l!6U
6bk{b?0_ETZD_&R-4(i?`mE6yJa5>mQdumy9XP6{rX-am#;)qs(`~xeRBDWlx5T~PiKRQ+Tlnfu&Fk%O_)VAFh#jJ7tXUCM7>p5$D5soxFW7sz
qpi7E@TCycspG25!flAHzSQGd-AYX7^Ey%M>8{^52ONEW@3u=gXTNX{XWC{*4*DNG)%LUrMZQl9#mqU*!$S;;j-br(lB5wcCxmixQD`9>l5_d6
@eX_Ws}!ol@pE~uy59)veTjY8W@b=i_Z(egkt9uSWh3K#5#wA*fd<jaMrMX3Qj)8{U1;&T=wOn)TIOYA6(yKLB`94YUpR}^l;0_3Dx69)7qnPY
gy|>?3`zhrbEAUK8EF`#(3lXqdUddnk`qv(bt{b@7mkz8kqxE<>O}-sRue?TX(XlEmbk45)Y?g4+=!||r80UwU3L?Ll>_E?b<XB>H!8eR7k1)S
g}T2H3Qj_Gd680;gEXdVMV`&&DT6R}rR%S)g4T^FxqcdAQ-l`zVB*t>f}3ju1bU%pCjvMnEnEL<3&MfI_2J*g(<13w>fQUCctmQ?q`oUdVw}Gd
n?9KEty0*wp-XBJH!urk6Gg8`Oi4b&s;i|QhobZ*k~nT7os!`*g3pCMV^(U9l@FAAd8|6Vbs3r$qS&<;=ZWB<mi|=IQ*e1x)IRnhd-XNPBHfxS
NiRfrB-xRK$*Q`0h;gOOSgtqhvYK>x3;o&goa2vay)M^Wq8*WfkrpVBXO0_N(S%IO6exjuC=EF<GTB<|Qhhsfo&FYjc(PA#R#ygjJlli=P=l!-
J6;KfrQMahnn_f})P}f5FI}2ARUNr=h{^GX*DCc|1!SYNGv?GZHI~v;ZKy*UH^I$8Tt6Mmt}90Sdah#)_SaE3{I#gX*iE_ON46Gs7JjZ@fmXVM
b@x>-Y`QZ<(UcG<VSP_#siE0LW*0qG4Wu@4*~26%y`qxp)ZRjc2^%XwyEOx0L@=91%|ca9bY^PO9H_FcaMIwUReaD{(|PEn$G+dQjU7J?jY3>5
&3f}*FOrVPit?&$4)3I1t!bV3ZEub^v>YAe+Vitq+Qu#(s^o~|!IME+30zjP1Sv>Fiq5OoT&_B^*=CCU?B|Hppzw`t!E=o5?b^(RjfrFN@7Y$M
ySbt<Zn&FY3w@i9DERRUM}l*bAx_X@LqLo)5_USqi7eMMc<U^q5v4DRjbX$_v#FIGs6`Yvf~44pF!%~*Nawus(S}YzypIq=<I&PmD{<UVAtE9`
ik>qtBvvpKxKSQzH;sEwu6RD0)ksM&k9YO047|wqICB`cU6%!%P3z2`P^-rwmBzGMs><=Qrk+bFE_h{=I3zQ(_Gm!GFFGE+H6?ZNy{q%Vz_na2
RT`?!t&F!fU9D7cH#(P+b|aDrR*nn2VVa!wvvf70Ts_Q3#k=8JJ(VNA9hViOX;QwXD?2KkJQlryFtTn31l*E!x$8)?EJW0IVtbfF5)lm5fOd;3
l6rO{d*5x{-_@E>9eBcU7ih|2>e5qXtLCM;g6S<#{9DkjQ!G2E?Z-E%+%G-XC{`SO*(VX<O!A(E%<xdo#hk~=%LMqIE)S1eImVY7lS5LDeOycu
h24Q5mM+SB@VLgiEQz?Pl;z{mKOJ<WtL%w8dfyiwD3VPoi6)@7XryPGDIu=d&No`#0%9%(RxXpZa-1Bq<k2ZO+U|tsMzm*?9YQ^P1pDxL>~GE*
WpGmN@ya!nkYj5};UQ_bghb5<gksXp6eyO7kSNlJj3b_=x!*l%V%F?OV*7f`3d*(#C8l8HqKfKLiJw$>7X>BfjY{@2)I7spBc*neqY(l#y(00k
SM(yd^m*bO6u_DSfS~UQ<`YmqN6-VG&f|~epKn-E!#m1xuSvNri9Q@ajsUzN+|huWSt|CR=wFUzZQl!Dx(|9sEdq|RJ745TD=%l9H~Zr9!qe^i
?{bw^4V;&H)r2OZC3H{)h=AQp&)mPUtoZ5i*5l&#T$v%aoJiljh20*rAwM%FAZ(Ln@0Mc0M(Z&|Q4KWcjT)yPJe|~9-k%yHN+k>XO7lEsw~?rY
q|k=gSDod}YYdTO{om!iKB-aaoF2yWt>zqgXJlc*)=k`@DdVlzJGl)er$)H#Qs1}2qf2@wB*#+G#2i_XfZVz5F(+;7AFSd1-ZGE9N}C1c$;gnG
nZum-nFDAVgF=(L1yT4{{QRX42>(2wAr(xY<t?OE&dnnzL9-i%=6TIyK}P<g2m?M%#sSEmo<n&-XBQqhuX6alo$p#rY!oQ^!iy5hne94Klj`%K
1pfmNV@?#2h+B2!u6Bha=rWrBOaul{X?j)`vt`a+*Bm6W9t<7SfaNB|KL45&%1yZp(!!E9ubK@35vtZ`qmHwvbuh5+s>0D?@qs@Jw(^AM$bUYx
u&#9XdDdCp7>L-crv2_5is!RHMlo=!y%k|)2kq>tW)eQXH?#t6lp?+SF8n_?<&GUpHW$EK5dQq4@Qai$rEt7p{t<{xU>PQ(7Ft3OdOtWxvdies
It}`*Dc#+V+32^;tlmF0JuuGas`xcqmavD-W!IEC(%_A_%}CG1W88D>&~|PM=XjYI6(g)}&Mm>PDGeoRQWvM4MLx@Tyk))SzFlQG<w|xh7Z%&;
r1k46OfRo4%})w(UV;_fQ>nJF2WuZRY%A6xf71w#Ppb`Cd^_@Mm48PTmYiNewNV(aa<S~8Z<5*hHy5<&N9w)8qm*l0LT{sRg1Y<K*oM%6w*X%%
OQPs)MJl$&b8fQO<Bv@z5n~&?&&CSlq@w&;OC32)yRTiS(48X5ynO#WC)IcKaNzu3c9pm3*I)F;RJR802j@L|Ys-~XWtO%*Co1Pn=gL|9xh%54
Rx4FqOgm+=mu6S;Q4d<EsN+w{*~0Q3XiK|(JS%;m)$``q4&87en)%m$T6vyz$6dH{hFIa466qf{AcM$<9k?lO{+i9Lw7h4pK^<>s+xSLL-b5`4
!YkQpT3uh6YcTyes^RPV-?Wq4H29=7T<uJ&^!b%Nc+RWWDOeh5sJ1(EgHHbU8F*tB=^AGZZwBo(8=ow8vrRX*UL5kUsSVs1*Kp&FUoG?B#)+(k
>?0P7!XqOBBWu&>o|Kd~Z2g;$u2~cxr1K>en2<<CDWh{^=q;5j#>&X}=6{?3^j`=)R6{`$hO@SMiAc7xIJ|+4c)vO+t-}j`pMde^E#vf$4rzd6
zj<VQ>E_-(iup>OV55IVLKuTtzlLy(&2Q49&s}~BGa9SsW`CWtV2hWWeG;WL3>thpqOHa;VCyE`Ajst)*h?r3I9On;nJQYz)2%;hpFGwT`1jto
PnFvzJB+Z0+NlCzvnv?1u-=FWz&kdCyPGSR34CEE%Dg40*~$A9^}x)Ta=!<BZ&>dCb?&^W?Y-i*#?@I=6#ESrV@hQ4Fke!Bmi#`@KTCF(rIc4~
93Me$&J0+Lpq)<_TSunJxB5@b=~1vY{$>34)*)vsnCtLyw`STRMAkPxsQAgz0Hn$KNUxix+x@<X_3K@3Fz(GQm360nnQ)D}t|xMe2sj28gdnZq
k%!7-<D^^?m77TOg1kgq`XNHjqANyHKH*&Bc!N81)s3S{D7ySUo10fE(uKHYSaQTSeLh7$h2NNz-Ba+?XS`sVbHee~9~0x+LSH|{hhAD?>c^?U
;{yf?&fl2W#v6JwNDKW782yXTmysFND9*8JMh&U8d#1LAm%LnhJh=I{oMdd)=Vyc=MsqIX=)7UM$cCPTQsCvBg01Azfi4VQY?G>k`J75nnc`<2
?cZB@Q*XP5_x5Q0>pb5aA7^pevYdNu;L$XV1639Tx{4^`(u;XKy|at%R%#|yxR$AdZpy<xt&VW0xM{kx|9OMX?gcnUvuj`3Im)t8A4p<DN6EA3
^4_yBta(t#@{cNXwDG?CLn!g5S9THCzg2;OJJwT*E|C!SQ_DC{Xm`GlHp!LkAmg~wJ4|pAnA(-Gl`d3co=;&a`g}ONm3!v$q+^e-Mov=2ohn9e
uRDu~$Z*kb3|q?W&#{<^!jauBlgrjpbKjF;`9x6pt>rm$+sg2229aI4s!*mEzlJAiZtC3d74`Hx#E-s=!tDnOI`-u9!1HGI&qv-EzZl%Tt}<Kj
(gox0wm)SvoToy(k37~j(X+)?=S=(L$60SQ@IP?hN$FZxyPDy9<la|@K3ybt`>`*p8r$=7?K<fmwouC$tLG*?`nRa@^GAA2M=zsZ>*W*4X{pJF
J(b=PFGgrOvap_x@{fcd&SKG1C>p`52?j3FA;|N#&~~D?2s=U;A@a(Sonb0Td*ucfvnh6h_nO8xnwu-xV-Bs}+sl-r3l)_&h*?K1VNgSlD5`eh
2Yhtq+l%Qv;1;;f(8@JsP8I)0ba%AG$x&!y=7iq@OEr_l&`h?JY~Q4s5Uz`({$cHvX9gQFRG+*3#;AC)E&G{)pfigH$$X&>(G9!AACiha3Ig#V
RYVM%$g+Fk(k>Oe-5)(A!>k34oR`CJ?GG>7wE5+vhS+y_mEar_e`_pwc*tOnZwck!kIc}##JTUId>}J_-F{M?b+#h?SbHxJ&Z|D$ShjFyqlJpE
3~g^#(XX)KU8j70Bv^%iLvr-3cvl*dq8^`jcJK<L#YA!h0w2Lxp(gd=^SXEp`!)pupEU|p6J<w-{y)Zu3H`E(1w+mQ@iU93gdek)+vWT@>)GIH
;qv=)IPuIKxkID+ADg>9QbFMk?;GE$i$7;-V9RR;%()cH2$qdZ$ytX(e1rfmYGDQ-e{2vVigb(s=7@+GAZ;Pu0c>tZrT13wf1R|dtEOF6wuqA`
Zk<(xp{Gos3Ct8oOTL5Lt+rZcM)C|k=MM{iK+)PqE+%Af7=slYHjk#daQW!=h?Y)vG1V8>fd=^o@*r!c`?UG53@_kCz&wMJ85{GEIUXvh_7pN)
*Yq~Sf`hwzzKQVz;-YZoqem0VJ3wnV#VivpAEWAEJD5as1J&GBm+jkamO39Y%z3=Az<zfe-ETUMLaW^!e)9$u&0?$kmJt>Uc*QU$S$=c+04FOU
XCP8xX<G=gENr3EoaRV>JMuPqoV>%|U;r%t&-dB$;pKZ0PD3zIp#bELj7#{P#fIiOLg-R$<Psj0QUtl1au}zl5z4vxq)Aef9JHQ-LCAz5P*bl)
Rtflo(hzA%a`3E$hnXZKF`B1=8|D<@XxKceG^S!&Z-hbkIN_875(P*<*s4ETso+2edXh;uO=nIz*Ov_3?K=+f38V3|BCz;~d8D4-GQL(?RtXnm
^*?=w>sqF0M5u_$A1SYWep-enhmF%nQGw(_AfqBM=uoKR;k6<<B7+fmq&LaCz3oIZ2`RYh_Kg)*4t&b3^uTp-m*p+G@*f?vpwytqpyb&~!Px5o
&ri(e7OL1=Z#4&-kehV~qako?FV-CO{5|f2Ot`ZfXbBqjXWsO?fJD|K)gkRqpV`tTTx-n0pW}zuWYz<e2L0nvy}Pk2>&dg=-Ke4gPM^pd!|07n
`u`Yxi8~QNy(NUm@7=QDb+&?01|lLlaDta4T70#D4Rwd0s$h|71`GASTIPMa`gqaK7|Y~+i~N0W9^Ts&ZY1ziZ#GqSK2cC=shLPpvx>_}awIXq
n}Kprf<b^A_redP={FT~aJ#h6mUQ?^5dqm{J=h?@2mvW3;5#F*BjaCAel{9hAtWr;{*!helzfr=POZSOX|`)YK?4;$g~UY?yDeLv(LoPBSKy7+
V$=*oC5(3in2At@3WLkvvL}f^9&3!xNNg!lh~(VFhs0|w<2jE>N$=q8K8piB?b+x;-DQ@*VcH8>^`TD%F>NWACq4}G#My!*RV&AebpAVmM+-kU
N0I7umhe$M2CAti=cF*@=L&%an-C|-oQVb3rjm>VNE-?#OC}@)nRM3`g_^`DlmRsK+UX8k&^-5USNzkEkU1d9vY=E4ysP4`?3n6+nIpi0_RnQu
jw^(|Q+3G$FXX{#SG3XWgY7*-?SyVI8Vqvz@y(DW4Hf(bXTJ__<Ls|8fV<$BerYdOFE_%EI@|!16XB!n$YplCf=W!TyjtIbHHVL|xW8S$Pp%(J
vhxUI93d0jsQB~C(H;_39emb@&*{XK{O3|VdUDr&)NtuI@Nq4iXI_w26()p{MFYH5a*~e;oV;1!GqZ7=1x5^e@}81Wk+FJW9&5sOv7S-b+H7Ex
kOY`0B#98h8n%x^IJQWn3XK4nm{DN_Mb|soBU~vR<!RyASV{`Mi8rXG#78+V4jtOKg;rF79wcwS?FQVc7B$L^2T`%->Cc@c(^(F#6^a5(xwS|d
n5mO4rDiHs7#^~-hl$Xm84)&oMtze?d!D$Et49{UC_W|Zbvact!mNaQOOKXw%$Q5()2vY;@?Qb!F=j@wP@sIDlN-W{uWsl+pxhqdBo^$Pl2pXj
d=H{&7GVhYa^o)fOk`2<3b1ujs+hRqq2^Z~AoS|O6Dc6eGSynGW~^I;5Wb#YP1T#|9)amjcN%AxbhD2Tu{#P#>=6=(DCbJ5q;S+kAD$3{+wkWy
x_&2x$xrg+!bv4RBs3*!<sVzBZaLQySB95kJL<9Blzq|bpsXyaI8-f9c+(qYtt(1O<{&m#q=S+(A&VL|j*&T}Q%pl)92kz82aa$V_L@cVKQ&yk
DRqTa^?fpqlKt|UL}P35wk3nAD={3rGQ04aKQlMON#rPv`)5*h{Z}Z?Jy}(wo+nk6WWS`ClwrJ|<L}7g`<qoK2Q22~H$uu=If+w#3uy|QZoHwz
;{Y*a*r^v2ez`rAV$TO5@AS_84kwNtu)yTsf0wV4|7qKaY3EEQrjlLTJZOT+_<BWCNjfrD2kK{kZv!6dwn2qdA`2B!d~Dms*{!h|hzeeHppruX
F1S>pk(`0fc7lK;70AmyASnorfvpb2UB-bnBMvG|N~~<;GXm<J>=Z~~Xo?f*_o9ggVd<qf4l1-BavJ6VhcnIk<sr{@CAZX4X_N<T-ayQx+S76L
sV^ISyJBM;r@g|63mC71Yt}UshE52N8o}OJW?%^-4s#QNqiu<RI7w<;i4<k22Tn1+X~q+vCKers>-P!LcADIft9WPxq|?5c<h^sfXuqEd&EN))
8Vm584nf%O_y0#eJ8`@3kF+zb{7-45>XT+A3PYd5!R+-bmgcCMXEqs>kHOgx0asK+PV@P)`#vl8)*jf!e~4eHPJbS{{P<CFpC>+=$nYsgbZ3Wq
_T=J+2_PvAHt^0&{GMS=pUUy{rbSI~xAA_tkPO3(Gb|ieA@1<{o5CP{7G2&4!TiKn#pCpKrcmQLYett`ZL83!mnk%+DjmRNr>VUl4^klfKZt;c
0RJ!J0}tB`6H{GiYdB?-Ng4*cnjVZ1kpKY`^x;0w-ZCNyZ@cz?#-B%TXOYpY@7de0>D|6H?OIpwPG#eP(^n1~YxQ_}6ZzhO`EfkSfQK(&20%Uk
57P0WZ2@OfDe3v}ve{A?u?}g_?T2}Ox{9ij8^*$*q6%ce_XcX0PGrrc^9_e!gup)m*$48{VpCrBSO&ql5Y7R9+&Z#qp$nc<$DetmQXLYpEZr{6
(s5@sHlc9LJEF`#L{`w3-d~71K~4>u+Iak?2Q9z@f+vh5G(g4BA|M5q$(xDbAY(V&*N0x*I4<V!AY~}{kCQp6I;A*sG_g`tVQNFx*{puEE3wqu
!IHg@`efQG%5OIzHO4$mOz=_%f=I#}C)=M`cOFiji7kl7$`m|zfG#e}1AZajp9{1te9?s-BFah41;7^@4Cs(L=f1)_2PcL>=Fc#Lh~a$;Ja<68
Zu=o_c59&C;t?Ui((9P6YIaG?1v*Pg1nxvJl#VzVI1Oi!g81U=QgtEEnZHFPib{<#Rbn!MMMWlCCjIhWMp1%?6&ir9konGl>gX(LcH%g|1&~28
87<T><h1huK^Th!>V!67&l5PM=7lyPP@SPzDGYuNeDnZKZ7C2ClR<YPqa{WtNCeiC5(NS#AKmZ!SLv1lSfMq<FmbirK>Ge;-`@-l0i=Q%zcI7Z
&Ejmzh$j~KP@^YAI=lH%MTPI*b7MPEctBG{F87ydik$k6MjAml!?$k}uZZ;$9H2UMcGHvY?%^L3>XShR;P#vQ&h&XT;4)}5D=b*64=Efu4GHk0
4d#!WKFke=(1nKzN5gw;L=Ksfj7tx0wrJ9e0wGESp&aOIf$@IG<A!YJ0?2}38}@PJy97gdXdmI7LsjURmMJ=6GtRk)>hGTtL!p3n^y@V`IoxVy
_98|b2>0WId=SJP%t+r{S!P6d;!Oh-QgO0|G8?MeI%vg<CoDJ@VZu9bZip@jso*)inf2LGtsO+i^)(zG8Qlg;9;SOPA5sTgIzn8*zJm}nFt(Dn
4RcS?wF}oND6>nze2y>E!_ZS=e2n29h|-Urn7*Pk8j~%kB;ONwrgSomb_B$4iEo;7P)_Ppo|8&yXR<SFck4PzmBB7P94?1#6;e|0R6CKBDiGzg
xzuV{Rvrw}Z1UXSUR=)hQ-&SdEHRN)i6ntOE5^N<$G18vHwO{3uBkR|2$G<JI7$XkL{d^IF%Cy6X?IuE5G96nP{d-wkPJ|&(1J-QgrTTsq*R@p
P+&$I*2M#=-J;K;xD;qjEMtUP5-3Q<O?RHy;-?X0f)J9R<munSH%sx@{XT0V3R%`A-@Vh0;W|BHMEiiUi4kX8_h4dZ_a{A;hu@rYkVt^`R7XbS
I3Uqy2fjfN4McVGw3zU%i;`@08qr#w04LY)6o1sH1|>*|2t_}2llyP=j=J?vYBj<cOt7~wtBG8Y1j&_yOC++b&i_w+e?5ovm}^#WTv@x+>hv@L
(V=O|rskR1v8AP<Y=c!>KZhj+RvK-kWET0gSf~1@dgbH#B%hmjahTNF!mzLHA^DjN!;e|?1Fq;aEEeM0RE7PBcblF%qdFVm5eTO4xqaDRZ6sqB
Wue0Y<-`n07HB$K8OcL<ny86rVgd-Js2G^oL+@aAq1vbwtXeDjY%9T<VKEAlp<0DXTP0#D6k;kV#;A<OuwcgOQwOZ8q0|;v&xu7bCDCz^-j$7v
>6PR6T$^fy-Xz~Cj_spQW>+gplog07N_a^*WE1yh^FOLwYGQ4mDyn_dDq2NKI?EEIJ_Iq7<gHcP1sRq8y$(_M6hy{BK#$@bkWbr(R}n%*%7h#D
IzFkHU_R5~&!`TK8Xms?S;lRBXULweqqD=HVGoch!98aI<&J27i9L?C)?%W}dHZ|oeXGgq(b*g=r3ug((e7c4Zyi8IYgVyZC?R2+rX<XhB2mQ$
DOWigWl6yySgBP|Ln0#{@BmM&&%@o?U#}#RA{5>qQr5n~@l=X1323yTC0R240g3>L@uClZymg%B|8S*td;TXXs(IiPHsBA~P8hr(DG?b2*hK}B
6|9_2FDsSH;qTi2H@*+*IwkS4X;bu;XkLp|nwg*}2{RoJrB`GPD*m@_A|~7E;`(*1y4jWU=9%swR(p80v#Bu))ag1Vq=}|aj;8~+i6;)@iBP4L
kgDLPy1%>eA9v%nTGKp&*GX*f88u(@Zi+XR3o%Wsq1p<@xMoF@18v;ACybrlQf(qW;1j@u{DY|{Rz?eAhP$C5FDeJ$uGagamFa@l65~7Od>-Du
-;uN4|0nrZ`FGIz(44?!NS|#@BA()@9mxpv5JMq}hpl*tfDe#ncIg~qA1onGE3FixAq6eQb0Rz_9r(djKz5BRAqjE^%k_^(L9OXhNc}RP!^%uS
)l{>E(8YkH#G>PP!Iekxa&EmNpO=TWBz>)!PD!Dq5>s_Nh+5``{ME?6%ay1)Nr!o<0S7~jx44P{G*ylW+@prGbiQNesjsu=tiR98s@B-e)>Ko3
#dA4r7WdTEW|+Y!vspG;PF#YG!ju}BkCmT(dCc(R$>uu+r&G4J2OIA0p3I%8JJ9?d;&`z@3Eg{)cpubRgM8nbW{c)vwaU6hu@n<R3Lq0yU<RPW
^;88r=I3X4A~_|MlyPjhub+fbswNAeCK{@>WhJC%4VuhXbIzxo*_3S?Q>pxuQ=0lzq`v2HvW{OocfC?@YG6h~20rw3uF^PUQksX8DYXa-K{6e-
aaRFs&Z#bL^i$`OQjrdv%*m8zcNAnG^0hfsOe^Ba%NNu0YONO5<|OE+5}R~$RH-)6hZ8Cn@6!?#w`8UEDv_ikJ7s!XoS*CXp4+siTqCiZQ^?i~
gl4Tt&YY*0MJdNJ>VLMIxQOnn!6v%KLrCpeL1zU7y(bpPfJ#WF-j^74Sq~2S*0a3EPUyuLq+5$dLu}M(2sL=*l0i8Q+N+DLdvN{+Ls6bM?ZUaH
IdEjSJll<9ok<Cza+%IkiBT7lH`8@|IIBcCW;~Kas#-<XD8ENvGqcTchde$|?I*M~h-<d*-%#Q}Q&VtQjbNg*CYF0lU8u|JW_Uw^dSRsMb<dpf
XXexJjZA41PB~KCLt<q5j#R8s>)t#{cvN&0^`0y*5$p2&L-&AxZ>F}`>;4`C8z4Z5`@#YM?e#<n+bj&BGRt5enKFo5nBQU0D>W8~#<8{n3R2Tf
7>qT6fMi4k2}^|JDYPiy5+kBe{^S&jWK|I*AVg475~><xKOM{_+My)dC~WB}5Hyk+XvS{B8bTEa7@9*6h09W~i>XbHI6E}o&--yWLOi5$Q+t-P
2pvIAVS=3D9&jPTS^}vkP7)#he4v_;T}^CH4w!+uO1dC$+ZA-ha-4*25r}FO$Xv1m8IMddFySVcO{M0L$AOzb<q6V5Y=$J9p~^yQt07`_Xa*q<
%>2dfN9III{A^%;yZWxbR>A;KXv+UHE?|gh1b&uW!BC($kG9*`P><3M7v;+oZ8Qb$8-PQ7Oacf3Ne~$^aO@=@sV}oX(f0fPsLr4#ztxb^DKmez
R2!VW>hFr7GpF6f_qW}n%<3}&a@xDvY;Y5jO%w_PL1mmIjg)AkhPlXETH3OV1@vJKY9?#PowvC_Kad82M3|BkLSQKfmLwo4AsSIG1SoRv{XBEC
WA_86PMqt#FFQtKs1nVs99MGaHnJOhzR?4hB(Nq!)}iY5I-6ll2G!Zw-0FF7?mT_TX*~1Lgf<iH^B(`r{MyqfcldvotNeTQMskRrYriG!?=+cS
IDP~DPx%g=0*}jw17-40^<MSu?`hG%<Ad4k-;*2o1N<M$&;9*`*)H%npm~Qj=eyo9$FS{_-10m*e~oU6CnQ|{V~-cdV*$?^z#nL9U<2O(RFvi;
hvka%QMdVt@#*^eJ^q{k_?-U2dxrJ*=8j;o{RW<-|92l(K<<av<BsnPG4aE<KzkWc+D8dJBOrB_${zoxJr9ZFv2oR09;J9cCjAdE9mDZQ`^Ilr
p|+6`{yoHCJlYWV!#jro<DYeRXA^Zhr0yt}?IXS6)yKRgb-!0uCc8LEEuMeg#a~H8<pGk9C`hft7wAs$&3}MH`|jHZc!z1)5=igz@$zlAm#_U$
;p|@D;py@*r7Mq2vFfaKe+Bg0fCYgj3L5)9?j!Km1@^DH6a8$?3Onu_Y&;F#VN_<C!jUA_h?pqz@(%tw@Pu|Z`5^qv`l<)C`nk?GjjjbTV_??{
MhJk2`u6*Hdwu-95IlICLPYJ9`oOwbTEh=Oq+k>R$Ov@RGtV-L+h#p+?8kSTA2LuPlm-S0V7Bo@?_~>uiI$DY29L=DfJe9yM-Si*(Z}*vKAgIG
cI<7u6r12-`-#*)M_VZS&K`RYhq>zeZv{^@JV4NgHRUgE0p>eA0`7?kcn4|Zyj1h=2$z}AIDj4h0S^=%%rw0b6q1{RKu~*L7C6=UYbKCUC1Dp?
?l<@2FVv+QX;Ps1A;jcT_uscKArFbb=oJ%m1BeKkOTJKt#0rf-*kDBjhQp9Z0G9vG=0hJptvU8f@6F?PY5uzYp9>2=FXP)(L2FqiD61D$X0T~u
3gbv=CXm*a<8@EsNN-g|1ymI$_d0qW@R|H)kuK>8@7z3mIycYV?DhIRp8sF95eKMy_uMDSK;}vmAmGUkk;6{@&S9;+zP*F6e)Te|%0M<CaF4M7
=3o+X%|pGs8$v6)MFT*{BfO%fRDk^1Hi}=<NB6(Yd7CE~tKAPDKgs9#wZJ{xe<SzFJ?Zl?C!k<wdp*<A{rvBEfcct+2oC57KsX)`<1wHC?T_9j
I3$1{IFJp6Iw4Mf4svYy<KraXawl+xK)_Fb+So8((tcrexTi<;Dr4!=lDt0y)OQX%xvKUDXt<vflu^ZwA93Pr9==J51yol~LUH#gcLQ`CkBB`z
cW^T?`3cqA!0eod5TzyZdUl<w#D6bo+1L-nm7xRkBnT-$poAHu0)#`-%$C?@o(jK5J#>!TIq>Ui85B}gQAk1%p(JO{mVwV=2_UBxULO+N9@bu+
mbM3Tr^Aq&C#kdekwGB~48p=!huOb#w^Ps0&HYHwVvceM7nl!*LHgk|UV6eJ4E#st;j%^YG)9UJq9{LK>R_N2&z^{hyKt36>qD&(Bi#-~=hyV?
$va>qHs{WEXg#p#8_w1pJEcV1o?^lytwW>%h4~*GhQKJEt`pvV87I^(d2=^!GKa|F<tK1!p1c7|?8#UZOKoTBOLJr4$Rz3O`hERcn~6Q-KJKq-
uZDP$@bE#-XH4j?4DLbkCHH9gLAvfn2pnVsq#$(k3={J};zDtIPPT`_+vDAz(+F3>UN;sO0Q<qokT%;O*Rn_uE&%O+Zim=)pzs|%oTQ{XCVuVL
+Gs~_9?T9fbCc_wlud{4<+n5A@YQI!?x!Tn;{lSLp)~^^f1}INJpy{8si4-g@s9rUIp=K8Vc5NoAs#B85|8Bo6ltkc53S7P9}z-dF!(<S_3jUs
e<*!VKJSF;G)dNV8`8tX?h~**;yY<g{j6*8-=^ok-taT%j|1*7<`7)pv!T)0KKs3Tm!af$CgJMN;k*G5M0pxl4S~aO;iNye<D;xN7#?rK(*`f<
91#@)bXD}TFl0AO_^)3h%hR@{_zqtqQpEotL5(v)yTSJd%=uxHoxc=5NzP6O4&oX)dkqFjz?=JQ53oH#A>;Jp?(ur2bbKe-4#AE#Al;KfybXS_
bUFM7Ej$v5Muj%!eVRObgg5kMMO5?qJbr$DJU<Vg+wkGc`+8WUMHM1?dkT6F#FK`D+49|9L)1OVM13D(n;)O>9^Wu7;XM8x;P_rn(cJYSd>QZ2
o!oqtPSDOrXd4zz#OzU>kLBL|rsscf6enk8s)}`3dh*0Qy*G^>+~3MJ<VFmeKX30~{bYWD3rceK<`8m{<;Hk`8Z6z2#gP?Il|UT)2iSw|gn0CY
`6;&1=NHvb>^?Onvp*NZviI?={!I+kVy6E6-`B_C`%2?tUOFeIPn^46RfX2FY^af;CEel`h3aw^I%*{(Eu~O-P<c?ohC%3Sh@z&8HNJL6@ogB7
3+2n)X6n**g0Egefjh>7kWdemUAcrX1m&74H)H_%1m&V$%^w6Hq4%fP>$$lTo6QZ65_9}ClCgsiIyM?ECq~bJ_=O?xZxi%M^+5HAY;UZ<*R$PI
4;|eLZ4}^pfY}v5`!wOf*GBJRF;7?n$hLeicAq&mUCr<|tR&L_5K4rv$6k};-w#mHaQf|4KIi9>`Bz>)9dg=zSZAq~Ly6S&IAfzVm<rp0emZo5
YT(GbDi4SheO>(e0WrZ5VT0!$H9v7=ln15PCpGNt;jnwj4Rs0jbznhp=pIqzHXHT{M!g02+fl&S!}BPfHaperPf4pZ>e-f(8ZKgCXbd=b^Ork2
jeGVp%eT_#W98Vrjt1e2)^2j>0Yphk5=Y!*(gi70gdc#3F8w|~J-=G@CfquocVKbir#?b)Tov{|fN>u_UUl%x%oD8x?t_Z2bL{o`_nHIb@H;z`
<NLcHetjL|@0o!Qm&?KI&dYw_PPTNq_Z?vP8t}NC`2EN5Ap1cYQ_)(t$;#-!L&MjXequqplv*@k6V1R%bUjOs^}wuH<cCZ&r{?TIJAHP${+?T&
?f5MS3P^D2UBC(5gKce+4D5jtIB}Lk12Ca4@-^}R4iN4MEZZ#cp3oQTHsn!158kYuKZrOZ>+y%T`Ulo72d<wt=C#x)gv>DW7a08N$f}@`*Y>bu
`j#i)3z-#}RYpTiOnM%Dzczm_I`7NtKbA{H_Rr|m({Afb@{1^h6o9AN7%$-n3H}v9DI9G)LY=l6LX&;zM+A-re*{=)_QChC#huv=phQH<3P0lS
jejY{K~wCU^Tr(2q3*&S5Ll;H9U+0q_@AKM`ni~5j+9v^yPKAZ_1tp_Acx0aKKvN0^YTab4xR9rxEqn?RD7<*H|HwtuY<N0eo}@)3?~s+1BAAo
-8<kx#PYhN;8Kh%fS{W@#NX?xvc_K6Obg)^?_V3VNbA+rd~A2MG1@SZd9alk;CN9NX*Ieqff^LCfm2mkk+3A*bJ2YnldD^kt~7Nn0kl7cmj2hF
2?wki8}+UEeT=0lE2rVq+E_IFJL2VL(mwuZ!8BVlNj^P+-a==(IqX~%Zh(t8Vb0iyRhd+1$c%e;<IZq>b))-6{eJ3OI$<+CG<uk#m=H{<P+M~@
glt8@u4*FOD#?y9nz*+nu*EDPC83`IT0}VDvP_lOMDz}>Wbb?Ja`Vq(+q%W1#=JS<kB7T`X*k2c?MN|HLes|Dnn}|`l%ig1l!WH0q^XhMv*L9k
qPfp8VPnJjw&h5b&<p=peqLX?05L)R-<314<LU31^TX}A1pk+}r}O(it1CmDZU0iEv-{X-g%F@$Ji0H3;)#L*DOFy(xA(HHaR}zNI1nAY`CI!X
ryoOinpP}+h+-9sdBps9!n#65!wH#>dygs2fmLT;YQr{k>i4c<9X1h9#D^)&j%5Kc9TZS+Cd&&SC~)OSl7-iU*_%jln2cwvf6?5q;eUtA>EoUn
OH6-MWWztVOoVU7u--qx#~p)<f<jIMyS#-RRZ;*%1rO|S*+g!!ahJd!^9}p}n5W@jmfqfnVuUeJhsR8+w1k~~id1QP<s~#>{1<92$GnD!SF4h4
BGz6HI6uST@?Z4EV-<xr3EsC2>`$moVWmY25inCgRJqoz-meFey9M@H;_=ORm>0ZFS%pH7Ccu_&t%N%bG;u%doT%Wjsj$xw?{TdhvcUzAElZCd
O(y(1|2OjfKet~v>!#hdVA%L@Qk3Bn;Q-E8m}PCnnWVV;!it|G>xkpRaJ_Kc`$I7)W<vZ31P%E9U-REd*L#8#fZ~HS@J^2Th){ffYlz%VDjkHC
m{Jx)^2R3OD%jlr#bF=zJzOiyogwHCR)Jt4?U>0WqSjC>6PGltXeRI=6Z~CNA^yi<AJPZbexOl5hbzbZf2;j`xDG4y)A8q-rTdY;lRwT)2``5R
BPpBX&&TWHu1j(TP=x_W*RYx?bTFE_x~7d{b*{3_bF9zxsf;sCm>~?dLj>Dgb26F3Az2iUn*0R4TAQ_~a$n_8CWC5r{C^I&@{C*2#X`kE!3eyM
dpW1-EXi2%^P>;skHy#IjJ`TW64KKB%}9tt5FtI$iT*clkb%9GDV7yq5{I7IbIxtb>RH82|D2|uEGJ=_hh)QKSTd|xm4N|9mI{oYsP%dt2gQ|z
5DV#kT0WD4p?GkHoeqr`T5%1cl!#aU11=)0#x)LyUxTm0i_0wuTC~O($cW=X%Td;_){NeRY@?{O19)WWn3Hi`4|~?Ndb!oM%N~kcjZ(ETs@zhf
sy3?86sqp%n@D+cQ<GVG;FBB~p~ZNyEw`4bpwu&R)TS}1S50pWqOzP(Q!ZUrSwb!1lqqKpVo_L8N@H?lbj^rwblKfGjiDi08f3~PlH6k|xYSKn
F;pqX6oueniM?DmgMdoPW>*7-ApsdbQ7dSLN`Ht>|I04NXA}KlNAl#-{$t*DQFKAkz?l8PA|u+JA6GR+B9#7zb$^GeK3#$2yhql6wG~CVy&to^
_JuuD>gf6iq>*SYkwu{<Gk8^48)2iisDF2!1D2s5=Unl}uNwq~er!C(vQgqwBly&QRj#ibDu^m2m^!}h1R@`aF?Xs&B^#uk+o{yhff4GU_0>n^
#vdeUJxo5lsq;>W#hbH9?RNVuWa7iWr3U#^mFM*K(KPtu?7EA?B`Ay)2^Y;xM`qHr$|GE=jngeCc?xubRCd3rLrO($jXk*Ou~^B2JKeXuuPoo*
Y3Er|{AKjjI?-_N`8;n|e6dBTT$JU^)t|w~kFl>j^^p59NG#pEWx&%G$5RlLKU;ol=8`R3zS6|ebd?u|Ihntk3}(^YILp?|4(=Ff5PiK5TupF`
(bR3{d}!M$D$XoQQ8k?Dbf<Sh=7N;2PcIl|9px1|wk#E<SILFb>c*&NYPmOjYG-ydR1D`gZnr**fqA)Cb74*SmT=lhCF9m(dUIs+WQ2$ZT^M1B
4k31=Q3>c+(PdwARP3@~H+5nX4R6JL6@`U1iAAXFgTjiG`m82}Bkai%!7oWM?kfUGxkaLZjotAIXGQ`Jb!Rdv&m_+)(|+veZQAEM?8t7J(v^62
S;JLGj`qe(Lol%2D(z_0{P|5Kh-`uTZ#BRNxP^lEWb6<*OvtnMGAH#Mh{1WRw^k<<3$0)$3FVkC^Vz}iLs?3%KC3*Pxo%{lZd@G4mbxt&;+8Do
vELg1duH8pR(i6<^{Oo1>LkW}5o<K{p^98?y_Q!4TKaC{D?3ipJaM|(kMue1F|LP*<#DEjLv9k&81no2?C;-)PG%B?!woGdRq@lPqkpB6paPUp
C+SHs3}FT^JvqK`6Hhh;D6@aBGAv^}A@{v;*IMKeSg)n1e`TUOPdPbfCZT3nRZ!Y$(*{<T-!$n#Q>O>6hEu;<s$*%yU&Qm>#iWEEsS2g-)D8BZ
s$U74=LzLPP(PoIN2)ARhAkuIPLM2rSB=Pu_jI|&)0;0%S$2e)@HII0w@9NLZ_Tc7@4C8<7Ij;t1tua<r9As#@%dAHB<CsBs%p{nmZ6DM9oi4Z
$qdC#J$IU%`(R+h8D3d)Sun(<wyE{FdZ&jp%-z=!i$;AttikKN^Zjki87$&jow8SZpYBlU!(JQihOs{97f<uMNJr-V-BVs5#;vRr!OE3W-@oI{
F4->(qMOsn!S%M&n>TbD(F6r7=+rwB8p;ZOHuTrK(}JIGr7?!ayQ50fFK>D5n6B+cD9cL~82$<Al8fnOGSs$phHIUgWZO_tNQ$W${z^1{#MYR^
k`h9X4WS0tA8vZl(l51dEr|sO@w}&vRS&(X(4Q~6`#bU8uumz{eznTs8MbG4^((F<l)N^eM`ko6TImwIqPx@SI{QwYR6RC;l{#fdZ!UjJ)TO~J
L6%pR#w#+=i^k5_IxULN(S~`~2ClBDQyr!Y=$tHANrb-2_jZK`>(xRjwS%pPH46@{RxT-Rr*2)S+x0^3+r*Vse7emaUpQ-JK&_92#Y4M6*<`Hz
9T`F*MOZ~q6;$Km_K&@|5oK;@5b4YbJ{ZYs?w@I`a<B2w?fW9LhEzCqcNwuh-{sklA^0Kn_WkVPh=<>-^Lv&S@1_Q@9%J))@0+PPH<P|)O>1YH
hAZ!ubAreQo2wE%uy+3+^2y<O%XNS6?vzXYE#oipi^LJ)ze`~7DB^o|`Jg202`Ke6{YBI7kybNR7%6q&e0@qhqAG7C+z}HCGbXTIjkQ>jQXp`0
Y}#aWE?9(sAY}YmQ@Q4wus!L&Mw~jHI8Lmv>)!PwQ``8c(8z*dLXZ!cQIll|F>ZyWd@?+j<t>`zP*m2OS`HC5_L)wSb1`{SR`#hc*;76rb^G4_
&CrhQ)KfkO_K?eg-|83O@>Lo7h*8R^$WTbR4jSej*+sD+rwkA##*#1K)U1^&o+)NBl1_88Ny!p=ET86OC|!91b}9@_C{#R^jUA^`{39KDX-w52
7@96Zug*0~&*!PJ7^gQd)qfV`(zQB|bGrw5?ugdCvq$yU)}mAydtijAL~~Rn)L=z@<Kzk5-LQadIs&s`-Uqk&N{}gJc*m-G4o4f6%;|oZV!yJp
W~R(vR;bs`(+CO$NE7-LT>hXb3Qs)YrR$aETMFRU`d$RQAalWfFvV=}skOw$*_;gB)GBQDkQ!B_+GQ4^&E_8ZWbX*ddR}q0aTsj~AB`Zu{zPNd
S;_EoBVvjj^x6=t7qu}Et6)f4327e>D0;iIr9|n$bTQArB=oo)%S{JLK9iY%ETM}Qo7(-&Eco!yj2-=)uKP|$pSeV}j+*7BlTKK}o%X~hFelyh
&eqmLuPtMF2xWW-Yosq&DWM(*zEO-#>$<Nc7+&q0Z7X?{riN{%k(<JKw;nUru)v#9A?1ws(z-2!5Q%b~e^F2KP+zpma~xf$q--I`J2x)OgpxKQ
Dj?hpCE4E_m!8s8vv{=!Jz|_^5j!&imsBVTtfC+wl!mjk3Fbs<_TJErjN=v<tdlO9u*5=%NmLd!7^@{<GKY<D1SJAcZlb0mMF#4NoG5a7uB)2v
<24I!e=W?dsIb%!C553)NST_c*5h(2QBa5x#K7xCiA`j(VIWx~2u;Ww2@`oZBwbdny6U{g_7m5|K@2`%Jn$EhJ9Mt;x0Nm{4*Brn<A*-I^6e$p
!oz;Bto;$69~J?Jb)`zO=<7o+Q-kYZ#2l<>BTSajQT6BH)^p0&rn<@-%2Jc)-D`2{+LojzQ1I4L1oEZnT&0%xG%s1?BHyjxB@-!#LPbZCh-z~q
5RaSTw{2Ieu;JYbk5;Lqw}%$rEvLYBtr!J<7*%bo6f>h4@P!uAliF{O1Q`Ejn*W2RABT^#m`b04@5c&08yF{s!>f_i9c92>?-csRVQIo@d7<qS
!H~-W(CCw9-zf5+dXYAL|JmYk<Ai=c$bUxn?d~^T4_t&n!*t}o?dv%owEq(ti|j0fyB<mY*|FcIcuZ&Prhhz9oQnLzXU~Wxdk^|#6%p@T!$G)R
qxdK<YdIYF8}?#lM6=1x3@gUpz%!EKHx{E4O3j-plqI+uZy4o+X+WmzQ-^NI)D$T5^i$v9MHLB_<6-d;XMr2UlJ9Z!IW&Amv@ej7+}Ez!EvuJb
Q5F;81A59&1L(>0KSBQ==TFFy{ZvD@4^{3*{G*AF-bdfT{nO3ne=^)1$FG%!!<x+|$LEfO^H0>n{K4A4*Ll3&gxt=?7Y?!$VU7AXBdN`%4-?(8
yStr-@ah^FaVJ8M>9Ys0IUD_Sz0GJUzsqFh0}MS5pzY(ot>r=enWCx`o^I+>jV#J$xspp0rE=#JjU%N2rCZd|r0;Ih8)Zhs0V0~Vq)e)0k`q-T
*Ai)I8^;Jsc;**fYOAU-S$R%EcAwhLgc+5IOgkko=*GvvWWgT9Va0C(qiE@AmbG^^uYK9NS&o9uNc-*8%~gt!GCqf6h3n@^&4;1rK6cC%LfPD9
li=vH6I#sDixeSAubjaZ2a-NvgA$(bbO%vqpfl7A{~4w*P3i<kz{1Jz+sK6F*je)rZ=E*u_LUrYLA2zZtdME-j?joS;okW!)fL)Qodc2N_Ph@^
PfgC9hJ$VLiw+8hCxO$Y7@cl#>S;rp)RY_}fOK@@96@oT)x~|4Ccy6!A2CMGJHmo9#408y)&-1cZUzk6Na$yNMbMH~+l~$c4IZz9#Q8ap>OGM|
;(0uKaN6K}X%V#~yqtOW_B|kMSE9jZlj=J2>F6T#!MxNkhKwjg?C^q*_6NvvBO@un!26#X72+DhJKmJ^yz5n;#kxs?8)b6cGbkuZJRAA^j{q*I
B)B7h=#!YQDTVu04rv02z}P(s<H5xSkFG1Cy@MXj33?m|#3^IicpZm%Ir4Wbc7~3Hg<;{q>YW3`6pq7!Ky)|<Y`9)nBa+u*^_qJS;_)QF;*n;B
6`^{Z!P*0YD1>nxSoq#&*9eBDR9?r-UV4+jbAw$J!}Mh>b0p~J-8p!I)*_k=JR#~ZdyZ!#*Up$PCT6>Q#rnah^fg;x)g)@sWh8|`PBg2%rsk1E
9rIHr{V97Wu^B<Dhh)$kiHAHT<YyfP4benQiiz3I6$-KOJEss}jUD<aHv=XVc?BK@S;5h`_fl|tww8SJ13~U`l~YD~{D*RIa09WYne7oYL=3@v
p34uZ3R90BN_KV~Pvpg(rlHW<bdMnvF9`#4iF}davD3QL@*6O<lQTxNTdf+N<fFjp0QWN5Nnk3g2jrzwE!&!<LqjVlF=Uh&1w#l4DWIZ=9-PyO
G4^LK7&vYzNP~tqKdzleU1*-mDkEwjS9NL{WFhkR*fZ3R1s^ega#nzecY1D<5MDU++@;o(Obv|~3!_PE9U(oBh1x)Oby1V-pHSpeLX;&;M2prP
@DUX;60gv08!GiiW($P>PPFI}lrln<9>M`MT2s(AL*73AMFkQ4*AV+<)FlK>B{4--Sb~yxCx3J5yBmszklI4Q@K42+J=}Ox_Wga}0k6+DW8PSa
IG+QkKK=O5c_j41AP2@u1nJ^Y_MYH<s3+=}e>3b4)5nqo7D%vBGD+?{R%;4p>}Qr<7=4<}_-gJH*%w7)dWxEPY{H8TQb|^+HtuzdGQ`qU;3A?S
z}(%zoEF6sbhAYzp~a!Q!foDgVaduw6$MoVs-UphSwpCdBSarXQ~WSQuz-mL11IV4&#riE21N8GFAyy=Lp5n@mjVKYdq6dH?)T`?0&E?UZ31|d
5j`jFDvkw;ddO0MllRHmFhp|zQY9G=r+DV_IdKiTXW8aHvXN2+1jzY>v?ob5D$)f+j3EOx0#H<xe;9{m5BOjjPy!)nrBOCM=pUeWa4)mieGo(D
sBwS@kPmDWD?+&nIRY~Xe*lR94g!#;;tvq?dO=%(^@)O%gb7!X!G?kJlaxIYpmJeep*u3^(T*XbBbqU8(8LV6k{1-EmaUN%C`M8k8E~^OjL4lx
(k%rv2}6XbFa~Q=Caf$16A;7gM}K0DA&~NWxv&KiY(QiqKsTj^Lz9*WY7@bOh#xWQSGDfq9TCBVh*KFTXrdrEbpzTwfIAK9S|S*QUcSndq=Kra
7kNWyM*1N8S$lXM<q7imc%jHWk>w%D63Ac=phA6|$CP;jA>5u4n1wt!Dc1;opaAsReWIeIJIB%t3L%XaxdCC8CQ}0%lr;luPPwN={Fwygqj62e
IDzCldCAC|FwW2>PAF;Ckut>vfKVBfls#slCs5pm<f-Zb<aI4P&tZM1o1iu)BVt1HlW)7|3*F2fz&p>`DbJ@sJbIA%DHROR{#NGz+h|c3cHBE|
#F6-INAzs{B)MVq7op-lC+R(blTCZfabaRI3~Gs}lqxDQL}?*FD9FSj6(a(yzzS(52BJz?WQz72NN$I<khYKyouY_fcV+?G5Dw@hKVe75@;-^i
06L^fM)CG-x1;b7enO9k!b#+^7=dXhq{|8Gf`+mZ%ut<nfuT;GW7XledhIV_!-{<A4vOR|VlxXUq{}4-EJ^~0ea)oDmdG_ua2;l~0Owf^Gf=*#
7~&M8K|Bq&<YlL(*!0cK9xv=*e^-ejQT~aBNrQqDF%(l1NkXs$B_#?%l}sS4;<#i=;p_zPm)7?_S^$k4iKA^}qA3KDRvHE-fvU(MP1J^qAR81Z
hKP_nOI%U=jVbrBGG@XK3G6)D6;^>&(4L9vc0V#wqqH$!(jXt8QHGF63W#W7q=F)dRAiE31H2z%r+-*aBeO=ihK{)id(kGL0!8*F9|A>vPJ~5G
1;a#z^}!R_R87~2<S0-YA!O4rA~V`yaKw^PNcd0-Sx}_{Vwi!Uik+krB<<nL9%WTmhWMFE$)x6(ob-CSGHZg)0VKn^IVfQXNxb9*5eCzMz?Bms
2kR+J87i_&Lan4LF)BqN5dHFPC2E>zHkHhW7R)k-?ZW`nhE%{50m4iqh|GBZ3XgOI1oVOh5EMZ126Q<R{vXkVAM$2Njq?OJHd=9Tsvr(vAckNl
%sPL<u9~vSNe!pA&?sYw@l`RFI7%R?sVb<`DcEf1IMj~l%tLk<Wi3L%DHOxWnT(poRNu7GKRE#C*8#*6)!@UdD~WcYR1$JdP7Iqn5ly)7+dBa8
K}br3g+P<ich5BLdGT>~edLG-zNttkg!kaF($aP7nXhC@P*rG!$}DwG(p1kvP7E<SWrNygSg5I~$35+_TjzDEC!lmw<J<j;YCFe^#5@u3GKd!u
1xq`&O)-#2S8v~yL_Y;QiE@^HxPo;Y|H>O5DIjs*mnbj~0SoNb8M)ELHM&ij+&{putR4OMevQ##x3v1@QSZ5)pTZ<e3r1>Qt6fiM?^?*N**8Ok
4Z{2W;RoR;hWxkLHxtPB&BX=z7M8F?D#Wzg)?AbDK&ug9jY(N7Ax*8zP_0odE?7%4Qc(=ao7SB$Q$>ods9g?}^?>UKhgV;BVs<!~l@;Ne#}j3x
LumyU3fkqNF@f|U^Q~*?lsU274*OREG5!z(ySKM98chJdUAFvyi3`YC!C~@q9a%1z#5$}?ETDpcp>qscp=nA=RAN+V!IeTJOqv%eT#yGL0LU^*
S0$vNz=sXqoezsS71?4e-0zgg_(Q;>uIw<ST2EGuB^?t`7{kdwU=LG#oxGg+S2IEzWmQO2JU7WsChRC%D9;~24|oy@3VV~(4JxLUd&}5WVUAUq
lnsl8iG_t|Q6jQpK|r-^3c}hkkxZO{upzO~WJ)qY0^pGXz)EKfXj3AWKlRuHh(0n2x}On$V)gjlm?Pd}pI;w;QN-Yfi9q^X(^<nai`H&=bJ=zT
;#pQGr>bc8=Pmc#hJ-{il1_K5*=Qa*xX80?`z%ia&icVgbYdLQEkJK`XrNIZ&?$n9iGo?)r;CjY$9tzTVsj)OK+;OiTuvL-Y;x<KlIXa(&gi-^
Y;9Eyu>lQ0VO9bN`yr8-jj=(HXnrirwJ%l{h}38)sj7eFoF(pnGK-|pJHx=1rfChJ2%#!cvdo7aj&9IwhT>906i`8O#K4tXYJ_;Qu}HARX<7>f
9a2^c6&b53Ch#(*0wSao5gdJ645+hbCa;^aJLdc_Vxg&_6kggG$}eM(f3C^S{CL+AMA7?}iuL%(xz$JPl_(eG<?e`%??NmHu*^`%Od=K3Wgux`
Q%QU&bg()N3hGsY!GKeceuuxew8-t{w!352IBS%1I?hlf1q%`p1HS{6>TGUsB(AxYOK+gmn2@suj#yZa#?~-(ZZk~K-E403R{>_NhFDbnDUJz@
D5{Kz%%w+*DjOMD77HDrP({XuBY1dpe$I(ZgSOD2z;l?8+aXg{Ql%<vaA`!|0gMAo)>D+0%TpN&$l);DSj5m(*+8NjK%k?$aUE+}jcmlsfDVl?
D53OVV1~_2Y|(=QO%}Fhqg|I!UGF9&SgMtx#?^|L(8eNCmqWJ@nAfg2=Y4g^VmNV-$f9F7$}X)6)Ht+KVpcOLQw9FS2S&BEXow~!IZP@gj+*N!
qe9Gan1tkXn$@a}*6D`#HL3#N(caf`YW2i9#M>YS5{$z<O>r_ILWa_=WH7TV8cPUeAsE*TBOJx0n6V1+#JQr%Wt8Ueg%)-^CJal=!iH9bmEPt;
vjG*6Lnv_Mhay50Rx&awh@y#6W>+!IVVb(BRL55wG1jzUrm;mLlayf_s$4~Qb)!P^wp3R)l4;XYr5cYI8M@snIMp4st*u1{Xdzb-oMgin01ODn
gNA|KKQah!z?2xg9_aA+#y7t5+W^?|I*|i9-?Vm5C*UoiH|IXDl<-P<vaar;A_A2W*-SFEWt3WtwJ4-!G?{Rd0%D3ngU~3bGG?Uh7t5fYC{wI(
vMg~)!dk*&q^ZotWF(L`M}Amko~JcFb=-#Me}(M9I`Feo?;~!<Ztx9)h9MxDN=j)UgsLd0f|!~qC}JS0qKX1&mXb(@A|RwGmGiuC!$nk;Oi5H!
G*LAXNkt(vRY^k;OjN;4M74#K%+v)%RHa1)W(5{7OG#0R#J9g>`K4Jgp8`dnM5VEaf1rll(?KrzH?Nc#tXO{7=QhH%3g%c9K9K0^(~iMNvy0OJ
gun>E_JIO(WZbC-i@jMmVc|Hs3#e@kQ?jC>OAm<gm(QdGMIa!9*+gKICI$AaW02~mku@0(BG^%|U5~Kmb9$;x!`<bj<e;Y`e{Zw$0*Zt^Uc;9%
J2M5J6RBMuQg5Cnodn-r9vpiYz=ZH?A<$~%EEI)cTtdl~fLI<R<rZ-)C9R$za-D4>fSr0pQOw>~^lxvpp}_z^;em4Hxs_zZ#%5ZPOi5g}LxHhO
D08$dnhIP+0ewbaA{?M<beh>HLqw3`8Si;*0*HFaPCG;Dg8R5XTf`xcplG|(GkD5VFD(7)!B~tGUC1=65vqnneDu^45Zdv9aY+w=@C4_ef&xDF
$t<NK1_?y4J}29G2P8_P$(~t@r7vg8@i6>UK0ms%_g6aXbrcE<#!%~1&T^@zN?wrDKaG+txA;_NHa#xX^i}a7kB-ic?^1<`7zl<xRj6Kcjzalo
Oh#auX40KnfrMdERF55XxZ{gP1FrNliRoW_A3`*B*0Q3RbI2pAIa}e}C~ZcQSjef>^LS-01tT%XOrBjBaBN-qan&65K?h+3M}-j`xqc0*rgy`J
8k*;>*>r1cVfy|*qhviEpFVQ~O-xs}JPIhO^s>f;fs}GMBLpfzsUutLVt^<~1m&$^F=*v*bF8je)KuZAL`X$ZN)S&)0gDV^cjR}VelB~XvBrm#
!%DF0zkBZzM4b*GW}F(v)OABGcfS2Vz%>FWnPzaMM-iMdtG{+<K%r&Kg&8x!%Mve284AF~#Jlm4N|@QS_qQA*qMreESsVs;sW?o{%GBA_;weRH
iij_gdFifBG?|!`^P~_*A&jSdiv=)z(K8G}8n|RbG5~a)PRe6AV>BWJ8{3p)(7+~@GI*}>6x4IUgz;RR+kCmXcXyqRVH{^oS$zS{<2_#%oZ0Dn
Ha`99n9*Su4hB+%PsAcbbZv@zNMeaOcDBhx1<^~g-NZ$Bhm#O+uqG_(tCP#wBqmw7?4n>URE)m4tbwXfQgL;O`72>p8#E<0Sv~r>@7IZUxPx5f
=L(v^Xs8yamgZ__Q2C0ADv1q1qnW%B*D=y=h}6d=qU@9bZTQyB6fC9EA47=18DKq(7~KINku|-Q>de9LsxYW9mKU&jxfO3L#hPVZB`Q=Mk<9BW
y3(_{$!2b+tGlTYElnqW3#^JmF1qH<Zrgm_lSxjflrdwu#kCW2Zi)riTa#ydvTAqF71)9h7NGAjd#MrD_Ly$Cf@@N^+RK}ouwmy;c;WV<bmF$t
IX7h5Io#`uHE$4DrApGdtkK5vja@zOi_7X;aFH~rPPXQms8Enn*~cdM<yqZdF1GHVG*?l}?_{Mtmhp>THAVMtWNhs-T1N}3vKxvPLVMzs5z5&Y
TV^WL6tcLyDldzLm<mKED<jN`;5&(4tZF${Yl_}7^Op5iicvy`PJ8Ext&7KAE(Om#QG9U7o~MkT2V8G^yK5^tt~FZ2L4X`CHaS<&81uU*EZvkC
fJlz$v&J-zGkbF}q0#*iABhL|5F8!?3=~9jrC-L{^Jl(~E4uZ!5iEH=VMBz9^D`HUsAXz<fY^HK`{y-n(S`H5L2R9+TQ!WqLJ66RWt*T7psFUb
rChmAYGcOvs*X2m>fwn4DF#4xKwe4h-G<n+5Gy=`JzyK+^}0jR1H<71o8z5LqpPgvaMffnnrq!O<VN$Dil=9ecRX2%$W5{yj}MK!e%Njh^hF``
=1*J-3#9b5>kRBb+|DU7J`q@wO3Eq<EJhMM2Jg3~&Fj~6w~co5%p#H{k)kGKO@SbUtgH8JbhkWLne@m5sJvpczeaYafof%GO}kXC=H`ky*2)Z^
#ubGkYY|hzG-VSQdYqeFr8ObWB}P>WEq>HjTbVMrek#R^G-YzNY_TZcGfQyI%-c3whP)~H_;QpY+U=9tQsRYBX>w*ibGz(P;L`3>FLIJOVr>cp
*#ku6pwCJsr%g>#svCEVlt*nD!_};(cIi8rZO(0%13>YS9nq~{8d}|C>U-@IIaWH30BLQ7ntdM8=<=El_Bp3<-1P*{AnSVt$3lFbkl^U-+Pss`
ONQh}xv3coGJBJAQ|5VxqWqah<{wTRI7#<vj6z_?Xl;W2d0pmU{im-FdQd+U?m^3CX{^O?r}s1;+MfUBioi`m(^v@z2l4<O0=clsV}tTw4-htn
#1CkoZh^%1UvncB60Pg{plNna+i~O|@Bw)YK0N`5VLN?YOY6P(dwi+P<?}n(9VdW8^^;;#07^kT!5PGSlZm?%BnSN;hbWT-GIEn60mRmoPZ3=z
{UFi`Ndxm9W_2?pMVV_h5WRm{x8pb4ecF0Ftg@9dysEUE<|P?YFg=~UR%|3@Oxzk&G1`(Iqa2pgyHK%~Z3mIDL6e06S%pA`A(|gmWGh|I6-8@_
;N`)gB)Nn0)n8X3s7_<ZwO4fFR0^uSQA8nXDyZ&ReaAiX(%f6;9QViRzZ1>tbI#T^o5<FeCljO8-SNGcbdk>*Afi?;I(BwW&{5rSHOzOimZqKa
l?SUBT_+gD>a#3e_Vo#>ku0AP>P*LOMtE7cG9>R{K8PUk734Q^E?miM-PdP~CM8cKk_maVoF(G;nWtA=x-3!AwZLz^xjQH^jx`S8b|Kz7I|0OT
>*V!^sqp<dk^1dMzJDChcpO0U?E}|k1FON@A8ap}J^}rx6F~T({lYo^M?eHa=PA>}zw`d3K;1wCgCXwwP<}`Uy$<K?{kVG+;0K@{X3Z%O3`z_b
4toA%*SSxiJ+ask&J2*qGy)76%N5vw!~^K6k89j0DEm{`{)+ka9&k|hqV@^<aY{s>qN!AZumiwbwgQ-tD1E4@(c&*r=M&&Ua-tLnglPpf0qS8U
3JNHECwU-k-DL4OC%B4qx8+PPH~^nDC=;Hx1bWIjKwK&+Xw%IZNYq9E^8$5AL57BH0|b&-$t4quK;wEQ%^N}rK+CDXowJNEXBTBmn}{Z#1{O;~
!4jpMYXwxob%eqqA~TH6MaK-J(7U+q56l*L0onSC-Q->xhoU4t>HUS?i0ts=x0`Z1AKM6?n{eY<!nVLhKZNB2#3SvU6S~f6kTD_WqNOO(n5kK)
(T-hZTcEt8CJVjb0h04ian%vN>UFxBJ6Jq*gn2~sK;s`M$TCA910@8diH4*?smmZL2C9N$5R{lCf>KBkB8dhV4Ts-7orrn?;R8ht0ud|Sj(~yz
de3P0Au986Q=i`Y!;nFiN2lx7h@|!XK)pzM^nTJ`MBq{RKO1TShs2iKver=&=IC>9OcaehD4&y!DK<vNLr%YTie<8XkS&P)Hdvy^6$ZDp3H|+@
-BQg9be({<Buav2lY}NVjtk)8im5&!MMXsxH&a8dCCiv*(vJ)r);08ddun&Q$!{6M9oZYGC$6m3)XL*<Y-C=pVbZf{4Lx=1v3x}cYTTJa5LirL
8^#9#L#}$lm`R6QlYuK-P7fApLzV`gOqAuPO<y!Q?dc1&c+E?#5b1@G^%;^w)@Td~4ctJ&bnwwb$k{QIqII6+Fiix*V3JMKV5P%nn1^q*ZEp4{
)Bz8nB!_@`iTlrIy}&)l`$DaDm+#H@-!&b-B~aM<7IOk!<KqV|cHkbT#_t0j?`y5Kh6i}ZX&pt3WRbxl@0!-BViq<~(4x2Pajv-8ahBFGYS`PP
$jL59vdqGxNCwu3B4ixQ){b!v@eUrG6WpsR7$>$@lf_ZLG0U&y{34B_B#I~%9xVBH%fV6}XGCF0!e&bB4JNV=Q0(HfbH=cb-_%@nIU%7Azb2jT
Vh1)gRfVMst6{T5JG6aIiJOOPlu=^R-v_|{@$Gm|&JpR}=5l(d2$jr1)Q``l-w=}IM#@NZC?3?@LyuEfN`#Sb8H&p#O&m8iAjQz7F?wrS$!aAF
Sv$5>$b^#|NiM6^RpNd)=O*~mj9XL8P2TX`KJspr#kDLbMpWM9x`CN9b5T{w9Sm?Po{Vy3n>0aDBcyIlGcTnRsBwL3jf(tJM4(jooSk90gt)d~
Cr6rLJc21w$+O1=)RRP4c#1460g@pNT=~~Sj;n?i0z-i{kmDsMdYc5{*P~Xl*>k(qr#S&q3y1*6FUp5}VpXE9sM-!?6{zeL@!usi4%yOHYON@X
nbx$pP+M0m&lnR*G~A6umz7>9H75nIzd}7o{qH3SOZog3qM`CM53xJ^6S62ytjHv#Qleu~l16HKRNY<6r^30TPi|l#!EQ>M%B3x+ny-4iEz8YZ
)|55ynOd@x)~~kpGN6!L3KZ0<y=YeTZDQJK80u*@G}>z=>M|~g8)^`Us8;gY%A7<iV4%vwQ+#e^I2^X;8<f&o+HGy80&wdNxvL0Zz!XpgA;BtX
*KvS%L`*9n`u=VG4H1eGS?XcS_Q^wv@f8jp&{IT%2Mf4`*?q*P08m~c`^9^nAOYwfIY9f&56yo+&+KcDL(@6yrzcE>hzcvLJQJ^Rh|mXE3(fPI
72QEjoe<|AOwxV0X(0SNo#fGaa9HY8iI5=)j+>IFQdEV47e-3FMrn{$3c{jiyoai>2n3**2zYSP4{7g>$WIWH+I+mdd2d2_J?T@^RPo`z4m<6e
-Mt|`YB6CsfB{0w1QMk!C=8K6RTfsHMGz4Rg_f)Z3aVOAMHVb1p+hxQS)5?fQ4>W|Q3_U!GYB#wnF0eWVPz~VW)aCu0}?eF7>d+R88VAn#E2^f
BLHovEVKz}X;cygRJmkk7%gFv6=KlL6hvW-V37b=KYxFiYowHPkfQ0+PN3+b)*&`R(U2Hm859VSBLv|sBao^IgOB5d$FFHR?={!s_QOx=OO&tb
?6_#Mp3NAD!O!L+l;c>xvZ-Ifmue?@x?D7c6nI>w(Se3>)}z0!8i?-^_zwPJk`XzbC&Jx0K-NN_f<Z_qh;>A*A~g-{Otfd4nZN0octsM|b9`oC
l~qn=T8w^Ms2n7<f`1<{@|2`fIr^+2qDhAcbVd{fmyw}>p;ITm<R0$i3B^F@V02Ut&K#LQiL|j(zsCre9F)RQMFR+A2N5#aR2+`N53+2DJzrnf
PLTQ=!#^ko-)11FCxNs|s}%|tXJ2!AVO|Nr#5W^Q#c6SwCTd_}ajcwuUEvYPX*^g+HiXS9udxMqL^%lVOsL`ZH<|EnQYIEQ7W;XrhNcy1g~1Tw
CJ^(sStdk_CCQbY&08rUJ-Kw+Z#xW-o~yL5J#xwHn2uj)hj0W9B65VlQVIgdhc#xfR@-L7J5xL&pdQ`=nWKdE!jxRH%y5&gGIbKN3Zz=pO4YT@
xK>rnswP|lmBJ~ef+R7FNX(lG9HnKp7YxQCvM&;DRG`(~1W!*Hu@Fdy9SZccyiTC@{Vb!yDlk$<j2s&HoKiHX@+n#uFv(b?qEO<eIV;}@1Stq=
6jD8CJy1@DM)OvPHV!7te6&<W1q~EW9LfQt6)<2d24Tk<gxHA9ha6LmY+-EiCv5iFqcaRc!2tDN;K#}!spgB>+l$FLUC?#9bF0DT9DKi&@duXJ
1qI6hF(iB>1n&u^AopQ}xj7+NSX5>ujgBb^wQ#}6MuFLc-X7T(=_%g|auykro_Oa;^18ct`tm-_21w*Yi2$ew%Un#$MGHX36EMb=l!+;3#kv@=
1jQ8)L5Ni(GbWHU$1WsI;fdUOJMmY<K==>?5&}>t;nrY>cOqh%8Y|gxj-vF;DbYT3cOdfU5-!{$&Q5$`kR9W<ghA>-cp2CfXqOxwiLVWa5-{Lo
%&;-BHF-}xA50F3xzJ`Zr1z8FB2Ko-WH;LZ(13R+dHMdM`X~Gup5OHG&&3ZgXW+F+wji;MEu&QgZIKqCKou<sECEI=7{=17Bq@?mky$1XWMxxA
WsOQ!R8?53Wg%M0SO~EjY7qdlBGQgdBsfZ;Bm)uzLJ5!tNSHz_uw(`qP?i=F#>kcwSkXcjEGgcMz(?}|^)z~TJBExr@EzCkga}~*kfJI^fNEh3
NCq}T-@EJSv9r$NI%8%z!TbI{p%MxsDYLP|`9?5UK}0kWLQ)kGK}8`mQ8a`y2R>-KJcK{52t8~s4jiDk@jAnC=)$CzOhjBLPDZo50Ja^@j!#o1
T=8Ws5KkMsMOeE^<B#{$)<H%UE}F=O#Rhs)UmgHq#ixNSj5u2EaJdzcFl7$OIgscdKoFapdbr)<c|{EXjWjfhB`Ta0_O=A*41ws3Ju7?|87#~&
SGtzQDPV#qVj?H=$65i{Jp+!%cRT9l#_F7Wxd<JbN*wW2^7P<nP52vvj01yk9zidGiIQLJ^`HmSgT=yN6ZgmT1_E^iu8k*du+YD#e@dWeL%sXo
-TeS^RuJ7)#Cx=2o$vwsfu(o}*oSis3n9Sx`g;4Fx{5xJSe*QVz#J6w?z|M(6U0FM@*w``p^QUCM6{w1P)G-Qpm0&&4jII>7FbgiU@T#c3M-KI
_&sOFFllv5r4bsgVS*!uQx;-Ws8dv|$dPMosI{qVvN3B$RHByADH^F%6r*C+3ZUxUIN*q=C2qC+8HmkVwTzp?F``>kV<HP^TD6EYYNE8Ih^e(q
<^jJGhoXR=VbFqw0)>JTaSsvtMfQMTc%CCfG5nnfSx+ut^#PFh;SGgwe@DUn)C0HBP9Pl=I)X(#h>G_zB1H$irL2n;U=$^luq~y$z6ZeQ{=Nlt
EUO90A_yiTijbm;2uPu%s#vC&s;RRKlCWbdh#~dta7FpRnF!>ILX9e(G2f;c2@R0>1|Futmd2|)mNwfg2-*Ye;EETTf-6*^ztFNjMx|SY>!6)#
IyHs8I0Pe6!3_QwJz$RK^L<1OLs@Vwf<Oe3w4UJS%jMFn?dAt>uXsa6Elos_5JB<GQ2Z>u@k#=O>qFokO)=VF{KMKEiX_5v<LD7=|Chn{C@nxm
FQsMDAIK(=n0_(!Uz-^q1r}%O(Q%Z!PSD~hd`%9x%c#Whr#6FWM5i-#%d9XI%%;;$`JikWq}nWU$tYw4(_|KM#g!2uKqw{y@E1=A9_RbD3ce42
s17K5IElIL;GM6^A7{MWkDoJ-^L^h3=dx-OmklPS4zDF2sAz9+)nJU1;N`fbuY!wps>uwFp=|+UE~#7^2eZS7!$_)G!L#YBd`CIcs4%Q?xG-75
NNycQN7^3(X7~Z=3oujJ20&E?PB9Y_0AUgk3=sfD1i@4xRD~%KRHH3K1tUOHGQ?&b4gDw{g+?$$7?hfZfC&#a91U~>i1;66!9R#{W8MfKgrK-R
!MrK{YypG{P$l>%Ufm(=kA!;q*TZf1*@U~HKG4iJshG5<JZaa`dO(8yP#LHP$np$a(pLrNAxL?ur_?wA^ZP{p#L|FJpcIC=sqIzNtVIgMekLR3
a9R$>ho%NcSX3}r#xZ@A3bKLTZwqh@!}hl@$(LE8vbwfAt1Fi<Dj<@eQILku)9Z{#4AH*-W9jI6R_WsK$jL~kqYt+ho#E7NjS9N5Zvd7KXn*L|
hnGQz!Nti4C}f{UT0l4%6Z+?KtmJ0<C%s4aWk>BqA?ov<Q0s^gJ^sdZn*qo&fmNf16&4AvjG6-&yMs54h9PaVXe0_V2QIUHwEGw0E5PILHdCvJ
|4ij1>I{-;DIA{dC~xl<2RMNJun`ML$8rL0LUM&cKROLm!6i!p1h7C&OjG~_%n?jU`V<dphsVLhJY2{3(;TlKboxWgnv=v<R<TLZic4xU6A)%J
X<?_tFg9kkgCb{S-!%&m(?*ulnFJaoY_S>@T)1SlYZ8W2NLFiIGZo2FpccbP8(Av@^Kmcj*kJE;<<X#66ok;gFcJ}hV!-QT_CnI3K(bPsZMGIB
Bn?Xime!>uMS*?0JpM(8FglWJ52p{NlW3(j;$*y+iX6+LZO?(=#)<Fv9d@s|Gini&O*WBE6hG==QC4g?CbA>a4;`MSlI`<e-Mcx4N7KMLkd?5-
H6amfL`n>$Xo#@2mR-V$gAm>yO&@TJIl)t}GYkRy$X1$Wom#3~b0Jw+6$Ok!*?y@i>_Ds%G7Lr;qZCk@9ca3iVq<d~Ze1-AQ$nXIMo=kHb5zMF
WfZANG^A;Ai<b&m;as5NB9;g!2+&goVp5PKAxyxDur->XjFmyGO9l{)Bm`2@gL37WfK>w$fq)4qF{3N07AgwqlIoR}xRzXX7MB77krDx*OG1#S
dUx_)q#5t=u){z<fY<oj1nhwOl>^Pu9W&;j8wk15Dj+(i6r(y=X~3!X>soSYO~3*8zuBp!0K@uaB4Pq&k%!11Kn}iqpMdxETkPcK`b}on!-%W;
$pdr0!>QLZvv5~j{N4Qh5D$;H4vYv<MnEk9QiBAeiHfQ2T_R->OP*(6xcciL;YETZn<vs{Lg9{f+gfao!f!&OT4lBcep>5*O<*cb97(~eY?5)l
%B!|A7o^TK966E!W<57rGcy*K2?LbLp$fu90*s+1Qc56^BHCN4iMu6&fQIv`O~{GWJHA8Q2eaXz!!r&c1zHu4-b3CO-9`Ow&`F$2M;18Rh;Z14
<SXD26I2ldY0&}8osPK~sL*OSFLB>%X`*SSBKO!sUkJr6*urLHh-QeOvjYkwqM8s<bkOGrODDwR)ej56p?oYe$1thu`#t?AE(|*)H4S`x!z^-o
tXde%(~4@QaE}{F+1GUJkp&-kd>3>C;u{2Jj(X-}1F5Mb1T-(3DsjnyAI`=oOtQ~$UeP-ZJ%F-$OVIXNsGy=Is7{-9i`*}O1pj+7AozL?gd)*_
E?blYm5L-xY!rkRKvl%02dGy@1Oy;yVHX-zOW3|=myf@+!)v}a*xT(rPzUc)0ufe~MficRo!x84r%_=MMGsNk&`y%A48U0g<7eQ%XiJ=yaD(=u
B?tgEUff`UZ|jRja2pD6B0q0!pLY=rmwYr@uM=Qgo&k3RU6rSu<Aq+MeUiA~LS$+-&Bm(Usv0zALyxJ!<Gw&naHc$^sn-CHW=2x-HZU+;-eS>)
Z4X~ue1Mipi%{eSKoQ~O?9`dDYc{!Xvn7)f6k&oGGZ<8fMJmGEi42(4j8$R?h}udhlI6IC7>$BfvRK%;a2jR|wSvHAFtH4jXwx!`0g_r&Y-p1d
<&0C3HI5i+b%bH1RD_rhGk}OtriF)6eBo6N289JUs2zPDaj*u}5`aO?UVpvw_v*VexA>KipfE-pNJ)Xg$LI3R)CdnE9-OX3(E!R4LOZDvz_`kb
L6xM1hC0!rZK9<hplMQ>AQGV#0IQQK6$2TOSqp5CZLB4?O@X!Z#)3@Xvt(po&Jdq^8sjb$g6tUh?rAeTwnXAEoo|sH{ye!R!3PJR8~DftIsqoW
M@G|jT$Gq})*<c@IUO_S*O}{)hU`@x&**uY6GexF_w~cV>I-Z!#EKi<F+g8AxjPvoHkeo$bzPo_A>67S5mX8MYWZu^a+IK<XbMm@Rv2awB`qRq
1j*5u8^SpvHLX~>l%S=c3IT_GJ}cnNf+3cdJrc_NYiergw-33|F<Ej_JQbA`h*3k7#hIz%A|fp95C*uu(NEQOgiLRk(kw!`E=ojpLSzmMg%b=F
R7r?HWMs8PMMWhcR!%euWCmtfO3Z{N2;>=pWhNw}iBOF|Y>3dLIQHy@(Lzyy1%gcg2A|`Oe&Ku1cYhI1qpz0&1I_U;y(E67dNno(!?2z{o$s&-
hg1e(hr!1gH=Xs~AK#TYk_nC<89E1%h{y-;^5{v`J!pb{Dg<g>U3Mn;WLRczX!5q(U9Y?+*7bwA$g^)yRn!psA<B%)vB+!=Bd2!8twz#-vh1hq
<kw%+?~ergNX1jc2gETy;-5rBNp-rW>S76>Twy{2P_oS=Dv7ye9aXb<A69gn01%Wn{*ggYWYNZ`grX)ANhlHolDOH2!zMiE@K(tuty=|ef<tl+
Fw(7CH>-p-OuJ3E?{VIX*0-R~9dE6+R83^o=MYhhL_~~8BQg-eO-w@2Qp9bmG)&4YV;$2k6w;ayHP%A|nnP?b;HC))M)2jr#z{3Hh!jZylNh2@
2_%a$R&!1_nVW{6?=4k{D6upY1W8a+0LnrXsWy$cWN6W()#JR(ZmD(#L1K{rOh{nlYDtU?!hs-=k_oD1B39W>sG&s})h=2JjF~{Fj-5!EO<9p5
!D0wAEs)i_)7Q40%}wd!y-yf#X`;o+lG1{3CbK~h7z!-8#!THIwMT4rVYf+LI?XJY3j`3T+8RK!Sx)m?6*eYrkkT5=!lI)TqOw#?wRSaurW-KK
BGx-h!C*S2iYjW)P}uFl@p?;}z|KoWj;+~jm_*!jb{SJyg*tNyH!_M+g-w|eG9Y1A%eu*l($Pk6#i(K9d(8~SLZNTu(9mcv2BpHf!wY%U9W*pH
rrO6=Xzx=d6~qWOj6+V{HWy{w#KM+gSfv6sF~X6caS&OM<5w1_6%o8-8`gtV??B>oGDyk=x#S2D2!IX7Oc<nksvVgx?{@>k_cOHZ^UihLM;xA-
E{;<G$wNHREzGwZw!|@$ewiZ(Mn{P@Y$F3w&JQQmGIoJXet8HS&5}{#JfO5;oiH{{DGGiYik`ktSFSi7-(JJRXc^n04p3Mq#!33S63u9^ZHY$K
tw9i58VIeaRSKDiS|*&&uT8!QQ5M+aO=516S3uY?c@D#f!Gi@Nz_WgL%b{oFt~Uzq8!b$Vav@WQV2W21Mc!>S*}Dw7W@LNa=4u5ycOj-ICYAlr
B0<<CIT^uEF+D@to&tHJu`1*kp)wH6`H!^`fj0+zz}D%h4HZFk4J?T&W(`wJDrqi;;7nr6nP@H;fFlSRLTf?>k<1jqL|A1ZRiaA=ErKRE<5vN+
V`ar<w&4IQkz&hDIIKX%W=k=V5YuLzD-CGO%&g4Sb1lU&)UcQ!fQCpD0NfEKpc?=oHpJiGC_um@Boxq8K}9GFARCfs<6<xnBvfXtbzw}k14X6R
5gd?f=v37Kl0gLuP=zAUC{Uq7kuO(?c=>0)^PF6s2M;*$;ulb-znl#SorHCwbPd#>@ewCo{qLp}5X__I{wcP7o#ls!c!ZO%_8<Uep%tY-plMn~
4<r=9OBFHz?L$EB9gt9PKsN*rbBLqB{N*V~;tHw=2L#;J3C0=#H3&d31PLpWfv^Z@OfY3=WSltzqYXJSuQWR$I&|wY6R|3%j@0-P1|dCw7v-P>
iV=D}9-90Yj(Tsst|Sz{xFwNV_}J<qqu7-cL@~i8C1v+g5}}MLpol0eg3L;UfVkfa2OOzm1&YBqXslSGrxd9;5)zLH0)mkIS(6}dmB~wP1ZM0s
qCc%^roB2vaIG%0GTT*Hf~c@j8Yu}SCwv}~8eyU#Dv+SViI`4CRD!@#p;DxrWztHq0wkn~Xn4R=kZ&QtjY&?VG7Y04PGo_QQWOYz51H}+f>4LD
03<$>zuKG}^2{98We6I=u|=CDq+$puB0DtfV}UfNRs)hy)0SGyX%<3K!wg|53KFtPTGS8*pjSTNO!x633Zhz|SS=PS5>zaqWwMY&tWrvXlqy)+
TN)J+r7S8Eq$pHb6-z`>XfoSI0#Y^=LYC4{v5Z(PL|Z{YCCCRU#GuKVMr6c+!goU%D+(cmFb~cmBSVlXu!4)k0O7&F;ku*?!f7g~at58^l*kN_
p-L(mAejmkN(3pOB2}PT2qh560Let%VAit}<f|F+Lx6mJ-RHBw_Q-Mf(N%WT7M0+#WHtJ~9=B@VcsNE!3|DN%-_rv@?vBJD1B?f0-!F`Lhms71
K$b%!38o(+`!+ry^7-71_JR)|shJ0EAHl3mC3n0;a#6J8i6Ej1EeP>)IA6{?8)R{i;t;?PFmN;mgY^h-Nd4j!L_5X$`wV`uM2836w%<FyevdLD
6pA701N9IW*4)vM#KOzZ-__Tzq-&Ghkp)pqO#>i<Cm`ktqxgSCB}V7)Q9w~Jkjg;>ke$c0d_Gb?Y$$olq1BQZNoi?39Ek%H=-@aEt0gzcZ<nMT
Gw>)uK{TZlNlXM22ec6IkcF40@BN)0Th%~+o*!%lkQOq5n5<m@58@bBf$jzMRqI2z!~>}iH#rKcybC~v+Z3fSC%J!?mWrub5)y)%T^kIc?n;0t
Vm}|dh<&t5WlZ;#Ifg7i`qL3a>R5tCsFITiu(61%En}gG54(Y*z^gQS{<E+QlYhy!gFp{hnvddwbMF^EUk-cj5WrO=vjoxB3y=&(W7m?f%Sfi^
+W~iHOtKIbqzb`6HqXr!LwfD&vdkZ`O|Ubt{XC56FsHMD%x*t^ckqD`?;k{pMuhKBb?gs<pHM%{h$RoIf%27pLk<u-j*uXH$dl`n8i8$TWZX&*
ihnQ5+<VV??0yvURrV)uPrMU?bN4wV`S8pZ)+axG!>U8!o#=F6B>NSJ(-I;REVP)oxX_=n$)b?!oRM}LjT%@OGE4+iM=3;OB!WnSXd5vs#4|D`
iYX{)q-0<wo0ZZ;+_WV?Q1-VaH<uEF1u3--AVkSpoDkWS!)lPWiwPW1X0tNFEP+NA8Z<CY$w~l|tLl(7%=J!C#J1eb$}BrYN8TmgxAbF$(UdGA
no&hfQ!Oq`X@*k;nT}2TSZ{pbaGV>Q<t4Tt+eUHp7*}@fnX_3B&IRT(f!TP;hggO0eFp-9FDba&MsutOSIBuqU<!KE#2}EOs)D{?5t2ao?1Fh{
0w;O#@>&Xb4j4o+R8v(Y<Z%E!Kma{q1c)Q#<`s;thmXej^He+Y!(7w__#EQvOeL2D4J+~@0cbQ}czDny1rs4jN>GywK#?g-O3+u?4hSegMWw7!
RAPuAsH&-uV+IoB<r7roP?X^UV??A&K+Ke(K!yYjnlzY3p%Ne!Ja>bTR#>29iAqpaEq^oy8cHf6L;$Dlu$2?EkUty)={;WI^>sw7{0JB4OYo-F
&$oC^gVqpIL<Zk^===xQ1K*dOCqDG}kiq7{`dTsLY80TPl?9qw7BRM>6B{963pE*AB03FlUv=)33?!u}DR3cEmjQVy9*0nN-3}(53&B_O$`lbS
kyTLwuxR@}-$T?hZb`WPT|LiI#GMs49uFge@I9O&RD<qPR??!d5Is^+TL7XKaD=rEr7E*47=~p^XehC0!7#%W$|RvPLTMceKQ>TFC4oG+^gAMU
HRIK@&L6F8U1|nr78z{BT{vr03Ls(mUZzc%R5m}6`tFY#%rTyzxN9ls8hCDCW16K@wQ?-PjrUC$c7fe9P^XjnR$@Ve5DqSXLQZ!GJkgD&3PT(V
nFW``G|OwN`C9~rgZkaHUR|PAp(RRXG@Ym_ofB-SkzF$;i;w3xL3Td_!MSA>#)_nICv8SLy{IT}2m-+flmZ2pvL!$U2S&!1R4(90V`StsAaHhf
5|k*8hU)Tko)5Fx^q)gxfUb+bwRTiZB1NlX8pRj)sVK1nVpMb_vDJw)M#k&*X)J#Nq@~vX2AMD-el|^shw6WA@zsITF!=zy$+OUzA;%#x3L!vx
d4PkPJM)ImIngvkQ`btAbuyDC!8C<an>2*c23U%2I-K&z%Ni5!722RGIPbIy3V^LB-!3Xy_3PF;`<|f#@FD`3mQsL7n35u72nLowk_rx7&4BL@
a7axMLPSJG14;IS!s9e#0TP$W02B~=Z`V*qjX~fd)A1V|YQ{&1C)TxHwM|5f(jP0*6QqO`!Qd6lmX=Efi5B^&7!45@z~c}U9G`$4oD;98&c6)T
S5kT@)2)1EN60c%l6G&`*R+6h=F`_%WIPFu+zdT=y%%X|9k`|I0p{`JG3++hps2;!k}NtHWt7%fV5t>LWduP;F;-m3jF^;uw&NtarDb4EiLNx$
CXWb$Q-M+L^MzA?htc_x16EKVGywb|tNMtH-?yg(5D-_cM!TK7Oo1qDs%Ch+lQb~?6c6c6>hv-ali;)NIy%OA0D=!EtP8|I5f>SQ5)ij6?+c^D
&CJ(uzF<T_=?)5cClkMIkZ28_)35;Ma<Aa>@6KX#V3g}<r)O_3<iaTw6i*0m#C}75IF9*8(__HzqKPoQ<}eQtWLbB|6Zr=>&^l63(596?KO^mY
E}|d=zdRfilT%;;%g6!h)|V(S48r;yq3->UZvOEe(a@pemXr=-8zLUiH$%Uf$ae&!<Cu&Fq{6AJEH340Lkz%;ZKEJIg{oOtnSi8-R){dfF{v9c
0Lv#CViF8sFp^d&n1zUF6_PUyMwVHj)R<JoNk~L9EJOqmAwxxNwU&%3h^Z}8DMgJ9sW4(kM470S9AYjBR$$8nAjJ<o215jNAxO|m2r`b7PL|0^
3{ertDoDyB7bR$LoPyZUQYyyDg~d!&uu_GziIBG0TSNmOgM(QMR}r<u%mRZeEo+PgEMkI-iHV5r;~|SCnM#uwDIl=Sp@p!pKokPj)Prah0c6D#
3lJ$r%K;o)RzoHgEmdJEOG_F`0)-+VvJ6Hl0)7y-DW^I=fBJm!!dk5awpCGRm6f)l0E*6KwYb!Bnu#JH%v&(U#G$EVW+GXdrh;miDybMGMj{8^
Y9Ek3CvYBZv|1vgSyc~_elv;1dfq{Rrz6@t2eiS}-Os9x8aEHDj!p@Q`hAklLcFB4rKN%>R0UWyBd0uh#%9f~^W=bUwesA3VApOvbL%gQ)G=px
j55mtwLLCj*+Qxy$K$9TGox#zCZOB`X(1#n%LygN>RPH(@r?p=*Bl?vFge3D)<fmbTO1J&#srhW0H0MukUYUKkAd&Sk;5}32kTI@3M7P+2+(dp
uu73Q;Ab4kENH88&ND_Po2OYrLs>?$BXvnpE+pdvRvCayWHgY$fTk_Xuw*I&y%~#CWir}kG0CfuX!L4j15DJKfa<bcB*jX^0Y)%vQ>4)ovdd3C
t^Prf<g_s-nUATU!*~xDy%E-r8qW?}KHv{$A(KTb=@_L!@<qz2+@b*$2?ukrMF_NhkELMucdvhnTuiqy4t`)B;vWE=I)hWukXWc#ib@uQp`kPE
^9|=g*g^5g<ooK1qK~lF3+3~fQpskBHT6Jx%p9M;6VMMI6t1Uk#l5sJ>uI22dEp^U0YsSL8to+VL1K{D+d=VXc5d+mCXB5b@~oQ#Ze!{+!}WF=
5FWHLU>5oh$b1q&>AHxjDvQ>(tnq405U4Cru(VkfQnfOb1(|CR0=AZxlFQaXme^w>WmK|?C4)+<1Y&}%w5+QIRV}KC5mjI-5nwE>tx*w*DpXu1
vciazvlfhq$yk<xh9n~g37Co;%$jH-Y?6#+JMZAWWrG3Z3J>!T)A#Q2V_f<I$i)Ib*k+Q62udo2ChTBa`;yV|1d-hPF<+WLt!Sp0LMgeN`Hc1&
0&EcC0|7{>qi(ypYwCmciR!&)Fb>XKx?SJa7nau1=iDD7^9jlTr6?t%xPZXLB#MEA3L+Me`HBL|4w#g|N4-0c{cs0QY90IjkIw`U2k1aSp$Dy*
?Z3HHiLtOu{0*x3h%4LzdOSN%Tkg>Fgn~N%0LVA{z5z6N49On7->2L}En&g=*iOL?4yGRd-9Um<&m`Hv*1_gl?A)^$vxKWel@uxb;K@P{c!({X
9_K9HyQqP7y;DOv;FAs=R&K5-LQrG`Pi^mXlps?Ak&K-AYkT>9s0YLm`p6Qr2^9<o{LqhZKe(_(2}(?~3^D`~HB3TO42=a;QB)+-qyS*DC(=jp
jE1IYl8It!5HWzENRbdNt(L0@DvGUAG!;oXfMkRc6tOgvQlS${S&pp`nkbV<rlOFEN@OLdk|m;usRD?GWeQpZJHR|}+ilcjKnMa6DL~Ko5Y~qn
l9GbNLW%_`Qh;R+N<)ZjkRvL`$bR~S7!mF8yk9HRRJ3+ctT&uxpf~jP;AouW0PTwzHeQynQ>>v#q>EXIK*L6(1_)WN@@5quNVE5UZ{SQ8e*69#
oLc%4vqph@+p$*LRN=~qNv&$6pswe1C=buZW|#PCtG+rCGG=7uGnc7X7=Xn?sg+Empps{sxSJ9i+{zZp1b3SJ-ELCq`r^rFJ@j*1)pbLa3x>f%
k(ho~NV(i<cp1dxaK$;CZk7ctD%tB+va>d1)&~xF70c7Y>Sf!FcCD81!JJh|6f=~$a{!|~+ZE3o_V25wGmGhTDUXgb#_Qik8ufS1iw+?txgtnD
iDP4~8H_hHpBuFa-fj<_agFYr7+5JzGhe1mQdh&6yf!-N6Rku`{9Mk8>pJAa1fg^zyu+yp2M1Xass@|_RzyD85E)iLQDjkN!8uYUN3tVS<Fp||
O!cVWqP4$W)DM~AE?pCRZsjFgp5;UBaM5(gQ`7R1MIh25p$omSt|z>Y9A{L+rqmEF81Mky&l_!Uqh3qwprRJ^{G@A~RW#wQCRCD|Cht^IjW~5|
x+aW^w>_0Y%-^q>?{S9-oTWfKA;)VxQ_&%ef{brINxgUUocsCf!5wTGZM)7YCVawK6tS_Wdez;Qv2Ey4*7EKJRC#&n-zB<nxoL>o1(6BM)!a5;
>>1vB@yD|E*DC4_7O$m?!APk{?5L!WhFsg?xH!XwMzwo#B-IIYunaN@gS8VqMyGRkcdDYI7~v9%5bp24aw@csYR#KQXx&ZGdu^OJlno^)mP`_b
2pXFT-Ni^!PY{Y1a>=gNNlo_Xot=b~b|}p@)M*(pmCrhFQ#^FKo;Y>5qi0T`@iVG&=Otv@XGpc%cx2$>aAIhpQ!s`&(>51X(XOJ_&eX)pku5GM
@kZP_^roF;a*ct5v?d8Es8*~7FoD)em{0*3G?2l9hGt<FK`r9NTtn5?T^loLryd@4V)Kpkv)y+^cif70lALiO;;mL&mB#C&O^Jd`*z+!Kqgxp%
1kjU2+@#W&Ld0cQtqO!UGa`KDJmY!1R_*b{l4@{+O6{iPO3gJiT**XI?uIeS4by?<=N)mb7K(<`<qUW=RdVdPr!+LVQN*N|mR#BiMWHoB?z-xW
{={x$4W>P(0l!X}sk_L_wIdafl?YdhF~Dr)FvnfTYPO=)iukEpWLII7jHXG#IjEYhCZ?EzL2eFrSP5oJ7)ps-U^%A=9;_xHOm&tU91E=T)*06G
9dnqkDTKz@J{=64u+xz=$&QYxm@@Uuyn~r~rIt91lAvvg1R+Ci++c$!ZA+F;t1QcH^Ci>OxG}X7h6=SINTgdJa|k9BZSJl(!!=PVHIG`k<x19B
D`R4MOXJ339Xml|7^Wheu&E41u?a;CnYSq->QZbnN)d|7q*5r*#$FONi%Ku1XJ$bMy~6>nx}z0BIl7xxH0I#0VhFGbk&&3i-Hx7<WJxgqwlORV
A%*n4YEDWN`g7dK1x5%>DoAw2fs)B!Ck;IhU51S)F<8j4_OhUD<1dF@?(yxto$op5hiWp579e;W&`JpfSa{4ZWuo+CoJ1udN@DDi0xKddp;r~d
%<lS@PdeT8FQ;{`vOBvs)&>SKz$j2C=?0QeObQ`m1r{{3j3||qCPNPp*INq)bvU_VjVP_CQVd^~Pyk2QtG1P+ZK$&HMZ%73xickFQq#v6Z%jqB
nB=-LV}e}qFQaUp6l#K^+(&DOCR#1V#VtdC3~QwORZF+uZg;#WQlCBMwZ3y$_2A<gcf82ytQ1sJR%4df))YxH)K!VDOAWcI6(%vu%Yy?<tTcdP
5~QoHu6F4Ukot9Gj}Z|ZL%@WDcGPsDe6x{dJ#+hg47|lN#}iMdl;Ts;dP!*V=?apDq3F<7wTTTKXBWq`*AuC(6De?UIJQ!)5h`AqCMBeaMY<kn
;4gUdbz8AGNhMNDyFpKRn%gcXxoU&-wb1j%U|T+JOiI&sf{;@c#LJYX6+3f_P(@Vqzd6ESsQ7Gbw6#m~ba|(Q+on{VB=$|RLr6}NM$l3mB=8G&
uUyUPsS@2ep*eZ&MwD%6AALGc#Nd=|F)p_{yPD4h?eA&3<&n-?zkD~qv02XEeLVBTigU#S9)1wxU2M`Eu*OE%W~dd!7DXzsFw<dt+}*3Y_j{hl
%-AF{2zDi!lnW+H4h{PHnkJ#aVJz(87B~jtVAyt>PLN@vVkW_bA=~Xe!h4HnribL~173%CBeN=r^ZD>6g6=z99-$pzb<R<ev5XTl0}NDmzo7GZ
C*1SO45N)vq*T_*BS^R@$KNrE?#7WEgdbe|qI{m`!Eg0*MxZh)2!LooY%PWfkd8knVmVE)4d(JJ4yjB<f^jzjZ|5qAs$r8hokhqJX)=JaCM2`5
%=~2W?#-a`F73Q?qH~b<Qoa0mr~_2}R?4UfL@lCE4=k&Ni*1OXhL;&dlF?#X6j&9Fqf26DW!94h)>~4GDNMLrs=-)jcvlS;8I}=2RZy*RTGUHu
v75N!%7W_AS0-68nA>6@S_%qFK~a=zQ3r&BZVXZi0~}2?CJfNQNU=c_h&F|aqE?1lEM`!#__CseP|HOH0If(B#HLYblBmgI3P#9TX<~5D#%x@;
@GvS&8Nwff51|0n_h5BTA3#C2=_{)MHBErnil7jxBw1M+YOclujDg9<{tJ4`oUlYxe_$r(zO>_lDw%BswXmwipGI9WaLuNQsZym;1ahP5?ceWO
ar1_AeS|rJm{YUXT|tYsRI5tBP*H;h*50McahMv3VhYY!Zj`Ya`f#P=FwZ-)fV2&eh?K54)yFY|NY<tL4zSi1lY*HL6%ul}W|nCv+M<FYFfv(A
Y}YBMoF&@Z&r2$~R8dR@fw!X58OCchv%jcjK_?z4vUveWqy&eq(+8_)dV|6o`-|j6Hr~Th@V5Rg`qtZLPOjzjZnCCmD(vBM=Hala@JR!66RUVK
Ov`Y$94#>HqI-plWtVABk;7xc?)OX*MItU~BGy(Vg=)3~XjMwCHw%rcl*?4(i??BSZ464_mX`s{xX9{-O%+XAD6Gp+<(Mm|C@chZFhXF&VUaDU
qSz&tLs(ogo)=?QrL=j?oTNE~U>O4`3c^-V0;AxR{TmCY)m=7G3apDHbKQ`H&b5OX+w~wpF3Yq&=MelkGYp(xO<zIdcUW1&3Uu!#*yRxUB>4hl
hPs3$!X;?|Fe0Hzs9k{=03fLdJxTMq%7_akx?HKbs4H3~Ydn+otk}Gq+)sF4qYb_3!KgkDl2VLomfS9!%!u9tz_8zAy?{uR=YZc9RjW(8^`{z~
@IqX=iINH}Mngt8eLcSLX-_dmhK3NODF~2~0#Lx@rYo%zW*O#!TSW?yXbiP25RJ5A*_aK=VQ^`g29+A6w55WuY9kwDqAVGd69%hUl(;l0f)rvg
Vj^Km%9vo=C^Ulm03}>(lG`#cG0}B{3#`eJx<lU8IGc=$0HTUrm|VIu0|M(C6G9<O7%r)DmoAYMZIlB>kjrYcsMJ#0#_HT0%*0Vem}SAOjT@$>
W0;7>(JfJm+ER_ER<%}`i-<Ugt6M6yno3}m!6l1Q;Z}`CExA>>mR9QNHI%BFbk-vnt00<71Q>#<hEmN;ZY^tQwxmkR(xY&>0|up8W-+adxM+hL
flP>)F0E=}YgGju4b-NgftZF6qQOYz#z4{qKv0eqP*hg6t+u7Wtb+&{CI(D^7_JP!utNwL*zwnn=P?8*i||yKyo*wbaV3ce6bsAGN|H<_Q7Z7$
`x8YaX`e^n16gz>2;9jt@^i`xxjR%1AQ9{8DV!FTgSU5D+8T+A6*14fH00sLQH)tTXn8CAJPodV4F-k1*kJI01GpAfstO@mtbq{~B7*3?Iz&z2
#AyRoSA~PDu<)rlBP-B5=fk`}Unui%4*mw)YuE=DlDi;<op-2rhi?9vplIxo95M)j;tULcLEt@H9S{vacdi3|>9Y99!9b)uFn^ylhwT{(8XO(r
_%nKWFWG{JTWBnc7F2<GyfZXrX}04ugsF~v-7v;NwFj@ZalP>hO$vX1=XkTGPtxfP^Mu5IA_lk+c3dsg8p`QIrjtaS#zBlk<pX{i>Y7fDtlZUw
K<V^DOgnt{XgcP_h|2Vk!SrVm5InvRl?e{yNC99CLPad~^|P)qUVT%@!@Wk14Qn~KEwx+LkwBpYaW`>-n1rCsM3mWF+Zqk1?zo+tQKYvWXH;1u
#Z$CFu^rv^B{(u>O~ff&$QoBg2<w-4Y)dak_Jr?NW};xY;^TvNyn^9~ogqSRx|=xMhn{zqUH}WUha)Uh&RLtYgsHZ3{Yx$`IbGZ9YRGGZ^>f;$
tEz&ClNy+jIlQyHzFqIROseCaWV;-jX&4lfZhPI7=sD6IBALxNooVyVh2yrYCNc|+BNo;IFE+?IB<A%&ovSy!hNK%2D6UY<kei&I)^KwH?-*j{
7Z-5R%;SQQolMQR88DL0NtP-ke8ZTNEGa3~+UG+IK!sw_Bcy{;k$Txf*4SXSaLzQ>w&XC5ZK^&EZth)emxnZJQH>5pmsut*mLOBNI&9f4bmnKO
s!62)J5nceSdilHsm9`y!Z=Z-7v&gZh=oINB?1KcR=e9uIZYCG>{kbVH_sGl=M#j|+f843nsK!aM$u~YIHW+!WX(t<M(owiqSM@+kvu00hEg#=
vx&rQ)bya*D@tU_tg29KwkN5GTkMV1>5`I44%KaNWp3JVIfsm!P#(svbD894DhS-R`mVVScef)tL~skF`R$WC0mZQnH&=EjQPC_3D|K{eoJuFR
6-6$yGKPa_rIyN4+;EQQt{Bu>IhJj3+Z^Q8m^EQXWh}-VAy{#vAjSdIsmr|`>RC+0MZpHUNf&%X<Pb|Eg2@Y1rr`n|P&w5%iAuv6)uy#GF@o#S
n^Ch61Xu+rq4M~r7E@{^T7yI*vLcXe1WN9MNRCX6z)U``PG-6o;RiijB5cShRUNNW3!Y;;%-d^9I5(j%iXuBx&b&&>Joi>;aVB-3J#B)L6_T(j
Lb3(G*AFaE=_Z(`q8%jiz%~z*+b0t&JSAbHc2*ea;7<83ATWz4i^bL#s5F&4?!vIq=YukFLfR=<3!UpV5rJuRv@pi=&zyx$RmLXPp|iSybDLCY
QjQdBrZ`Y!gX?B=loTy!jb6o-YDU$eG>b*5P2JQEw>1`+?Ts$kbXpZSym4gYutl6L2}(~_G06dlhHD}^hIAW_yPUOrGqP@#NNLtvnoJB5*shvq
0tQAS1q9s#$=-KcYTz7CQ<!=j^loH~>?n-j^-Zv)8EE;E$;$vX9F_--0}m49P$z+mjH5)N-V8M~bO)psJR&ixQ^-AjzN60k8f%${&9Lf_-?=#+
aErl72ve~D@spB)<MHe4IM8+v0TJk|uVUd4$PpDqEX5^EB~XPT0}4SB0RsvU$dE{(1rQ}5QREs2SAguMksgY|p=||iY$!pNiU`G=amk9R2r@!q
%mXTEiiA*9MgpS|1!Re5Vbbk^hN{_Z3WGg!4|7GdE|yJVE1OBiiflKCWOw*WG1G0NL`H6m$QbWbOM<BSvLyfoDx8i;9=nObIIKW@87+{whZ<IQ
;tRq?^sAC1-U##$xcCfwy)e=fC5Gnaw+KGmF+Fb;?Lj(|y-@8u$rxZHl!c&~k`f|WLSbSEB_w0VNl6665s2Y^e#eXJ<{PJ>ii!<sTaIOvxdu7(
u=e72o&27W!Q}9|ZfWRrdXL0?en|cK;-2^dnq3<v);t89F}4JGf_g}g<qO;a0ng4NP6=fa(E3GzhPx>WY$#8kq2qnAdx1YIIskk?sk6sq{7ctP
Y@JRgnd(M65NNw6$xo6!eSa)F4$q{9O%0Yx%VST(#5!u|%(^v>TG5t)*#?D))NLqf&<iN$vp`|qo)0&3X&0x!ck|pq><+mPI18|0hu(&>!u`w*
cd#kpL#%*dfg%Q<9@EkUXFb43n2Gq-`!M7W4JNCgnu-$#!Be7#B~Jz*Vo5*`zC=8D=LJ561NLAfQUpWfa)(26p|DA=8l*kcwsrwcfbjj(`Mu^(
hU{nP$_O}&JPBE54uG)^|0?7x5NbW(?<5vbX~JXr``^g=KcV(A0#rL|0A<Mj1%QnT)rlFbqSmPSetP?JT+mF7zCrz#Ur6Xh9TUYIiKUU5&B%Bi
VXF0vk%BE{nv(;~F=GbM`xqGX6hRJ<$+UN735mFAqV*JIHwsQ1Hzct0;N-!}*A-1i1}9v&?D3G+;zZ2=G=xI}sSz0>gixE?r7pOp1{!JMbwhf%
*LI>OWj!)$3l|Wv2bxqi(HIO^ni<Y`%QMDc@H7t;WRVy_O4v$x!we^T!$S=gl12iQ=AH&(XxQXV-3tRW(+kpMJEcK_v`$rMxq?t}3z;5>(q>T?
C4{jkEORq0vP6`iN*=dCG}?NpD7l=$(RacURs#?_%{Xg-3LM@8MuH;|(wMuzaM+r52r;zdrCb9UPAE-HnvzoxE@463w2T2YK&_ZykmU>}`f_4v
wiAR1V2*I(9{7{9gL69M#yy?3*-|M8h)czj2GYfW3htTQVZfLr5G^l-9^GMSz*2fAF*zy)v<g(T+Gk}e<9Ub`t+&9i6?VF4Lrj`vg2)uDt41wc
$m1;%=Y`E$h%D%esk<a-?+Yd{g=+yAqKA9DA-Od>n=mcMV*_=9nGQn&NcJP?Djw1rDPjj(2OI?j^7YwX({bEh3-^4@byR6z)?qPFL~BKBD8nVB
Jz*V0DZ|^|1};BX><m%vHa1@@A7~H*-9M9xgR-tb^L0XVfjLwqN)Fcwfr$Cvz3=10iU4&iJ&L)Cg!LikiuS0u3GhD`&j1cGL0h;KjL{U6B*{}n
5lc})Oj48#RICJmM6F!1fY7X>C*pVWIwt6Q72F@W*iNxF6g<8>svuIT3L;sgA|-evgN0P6j6#8l)f$1M!!dFM$SF*LrHD)+G7N_xnt*UT4Jr>=
&_FQ_jUpBxlKQV|0oMq7LhA=gih2C1z=yV6+qViPzLy_kHpZI*Y*`z1L*WK~JF{tP$w|h+H#EToR2wLuq|>+Q*6A??Z9FXuM9d+p+r-!dPKBS8
2=GSwqpa0F2)2ZM->I9HMI(YdfDTHxW_!>)&K!@yIGj3)41aTP4Y#zicRr5Jz<*dqMF;}e=gi>k!BqMl^J+t56XzKeng+@h1^1!vQ{ktP4o5Rj
&BwYNT;TX^?PN7^Yk|~1HGj7Ue}^-Z<=S`l{Rc3`$wa`T8xROomQj%X*lPij5{7`76n00kQ*(1_V36FXhN13<f&7rE$@|&!SMGjXe@UXb8)O29
WcYlKQ1|80C4I^6K~WH9C21($G209wDQMxCfd}K5kp)6TQ?^7^A67KeN2|k}WNSi+v&IaP(3uR5AwM2NWXSEknG>cJ{Y<l-xzRNg7=FCxQtJ@K
c0@cAT{XjZHVwLC!8ixZ?e9+<Q{fEGrLwWKs3VlJj8!DVXTOH6h_J`XL~=t*I~8Ubjzxn@Kt)416}AlfyeNnsy-RLmYD`7GxM?{45r*`@>qt5d
3b=bY{5W;56wVm1=#hwsGt{KR3G4x`Lv$~u_<)Lnfk16!87Y#6N+lpuOIcFnC}Dw#j8H^miev#uL#zg4lIO5h)thjKfl^F{s)|YA5=$qVFr`($
XPACtxdGjL9<gxa5!KvxcY*fF&Voz`a}kJ;#+aCbpqgqas3IUEitWFD9gg%w-y)c$h}P@jB!0NiDD~~Cc0iJaTU<_Kyf;136eVUQOi)vaJs?i@
ZXSO`4!WN9LxAU6MfZ&4b(^7*84EF)4|*=4mLel!6sK4sorBQn)+Zh(pCsuEqr1QkJ?0AV<wpw+ODFHA3AK99BH(&_e!RXX(oFc1?GTJX+E5uG
KGH^k$Vv!6H2~xY5CkW{WN1_)VGTf35l9hC#0;*~v;a&%iOAd?#s-0j0;yDfr%~=k*F!%Kia{fQTxHM;NVKUvR86P(GXDSq_@%@>FfQ_gjpbH~
%*uOj43jH207HRk3L+9gs(?^ovyJH9A!w{n!Cs<Gpbb+hT2i9eZ4#q)O<gvII+ju?6-}aD#v#rm*|td_R;yAbQ&$qQs*2W&(ZzzJEQT2jH@4R2
8(4t7Ov@;AhcM$W87DGL#-U9B&;(4nGb&h9iDb)Q28QX&c4<OTtt~Q!%yHz)hR)&15_gd7*f7dru`@>kbve9%<b^jCH#i~4;=h-2A?%a&AU@nL
sh*F`Uf}L_J4GMKV4*{?5I2S;q(X%_5kesl_;;Qtcf8Mcei<blk@$O16Rd;;J*WoW#Rub_@Dp@V3^~Oi+s5_&or(?UyS_y@d{|A2rx*RW;WPNQ
7*E{q9I7xD=k4V7O|xvN`Kt@mTLl<vdnd<26qPt9tvlFdC~5-XVMOJl0xXLp6a`VXw6=}C!>-g2HdshavYF6Ncfa>Iy)EN*`+wtm!u5Wr`qqCV
{-1A@Q|I-=<3D=a+3|Q&wqGF9|Ex>>0!|k08~q`D!UDai$n_;6lM+gtKKi|@WS?gdb#h3*x?ELY_cV<kFYkJ5NBZB#Ja{N1<~y2lh5MUPLv_a{
pfC62ts}A6{m2Ob@&__ww(g8YSxFlZB2f%~dia}&3K0VBPpMRYZ}i?WAFF}jnuT6KaOoLioHDCT`F|E>98b-O6Vhw?tY=NqNr)vLSMT>x2{DZQ
K=X%ISZ`rbmIrv|p8@lbNhFd<B$Sl4S#KfH<6$`c>F*yYvL7(D<inEtpZorEJ)Qq6?R&fj{ikE)<K+ANe>Wc|CgH{Ni@744C`fEjnwWq
"""
